import {loadLanguage} from '../code/languages.js';
import {ALERT} from './block-elements.js';
import {contentOf} from './containers.js';
import {definitionsAt} from './definitions.js';
import {decodeEntities} from './inline-parser.js';
import type {Part} from './parts.js';
import {readInline, readProse} from './prose.js';
import {normalizeLabel, type References} from './references.js';
import type {BlockKind} from './scan-block.js';
import {CODE_INDENT, closesFence, dedent, FENCE, HEADING, indentOf, NOTE} from './syntax.js';
import {isKnownTag} from './tags.js';

function readFence(lines: readonly string[]): Part {
  const [, fence = '', info = ''] = FENCE.exec(lines[0]) ?? [];
  const last = lines[lines.length - 1];
  // An unfinished fence ends with the nothing after its last line end.
  const hasEnd = lines.length > 1 && (last === '' || closesFence(last, fence));
  const body = lines.slice(1, hasEnd ? -1 : undefined);
  const indent = indentOf(lines[0]);
  const [, name, caption] = /^(\S*)\s*(.*)/s.exec(info.trim()) ?? [];
  const own = indent > 0 ? body.map(line => dedent(line, indent)) : body;
  // Anything but a language's name, as in `Output` or `ts:src/app.ts`, is worth showing.
  const isName = name === '' || (/^[\w+#-]+$/.test(name) && loadLanguage(name) !== undefined);
  return {type: 'code', lines: own, language: name, caption: isName ? caption : info.trim()};
}

function readHeading(line: string, references: References): Part {
  const [opening = '', marks = ''] = HEADING.exec(line) ?? [];
  const text = line.slice(opening.length).trim();
  const content = readInline(text.replace(/(?:^|[ \t])#+$/, ''), references);
  return {type: 'prose', content, level: marks.length};
}

/** A comment that is never closed hides nothing. */
function withoutComments(text: string): string {
  const end = text.lastIndexOf('-->') + 3;
  return text.slice(0, end).replace(/<!--[\s\S]*?-->/g, '') + text.slice(end);
}

function readHtml(source: string, references: References): Part[] {
  const html = withoutComments(source);
  if (html.includes('<!--')) return [{type: 'source', lines: html.trimEnd().split('\n')}];
  return html.split(/<pre(?:\s[^<>]*)?>|<\/pre>/i).flatMap((piece, at): Part[] => {
    if (at % 2 === 0) return readProse(piece, references, true);
    const untagged = piece.replace(/<\/?(\w+)(?:\s[^<>]*)?>/g, (tag, name: string) =>
      isKnownTag(name) ? '' : tag,
    );
    const lines = decodeEntities(untagged).replace(/^\n/, '').trimEnd().split('\n');
    return [{type: 'code', lines, language: /language-([\w+#-]+)/.exec(piece)?.[1]}];
  });
}

/** One that nothing refers to may not be one at all: `[error]: timeout`. `[//]: # (words)` is a comment. */
function readDefinitions(lines: readonly string[], {links}: References): Part[] {
  const unused = definitionsAt(lines, 0)
    .filter(
      ({label, href}) => links[normalizeLabel(label)]?.href !== href && href !== '#' && href !== '',
    )
    .flatMap(({start, end}) => lines.slice(start, end));
  return unused.length > 0 ? [{type: 'source', lines: unused}] : [];
}

function readQuote(lines: string[]): Part {
  const [opening, alert] = ALERT.exec(lines[0]) ?? [];
  if (opening) lines[0] = lines[0].slice(opening.length);
  return {type: 'quote', lines, alert};
}

function readItem(lines: string[]): Part {
  const [box, mark] = /^\[([ xX])\](?:[ \t]+|$)/.exec(lines[0]) ?? [];
  if (box) lines[0] = lines[0].slice(box.length);
  return {type: 'item', lines, isChecked: box ? mark !== ' ' : undefined};
}

/** Reads the lines of any block but a table's row. */
export function readBlock(
  kind: BlockKind,
  lines: readonly string[],
  references: References,
): Part[] {
  switch (kind) {
    case 'heading':
      return [readHeading(lines[0], references)];
    case 'underlined': {
      const content = readInline(lines.slice(0, -1).join('\n'), references);
      return [{type: 'prose', content, level: lines[lines.length - 1].includes('=') ? 1 : 2}];
    }
    case 'rule':
      return [{type: 'rule'}];
    case 'fence':
      return [readFence(lines)];
    case 'indented':
      return [{type: 'code', lines: lines.map(line => dedent(line, CODE_INDENT))}];
    case 'quote':
      return [readQuote(contentOf(lines, kind))];
    case 'item':
      return [readItem(contentOf(lines, kind))];
    case 'note': {
      const note = references.notes.get(normalizeLabel(`^${NOTE.exec(lines[0])?.[1]}`));
      return note
        ? [{type: 'item', lines: contentOf(lines, kind), note}]
        : [{type: 'source', lines}];
    }
    case 'html':
      return readHtml(lines.join('\n'), references);
    case 'markup':
      return [{type: 'source', lines: withoutComments(lines.join('\n')).trimEnd().split('\n')}];
    case 'definitions':
      return readDefinitions(lines, references);
    default:
      return readProse(lines.join('\n'), references);
  }
}
