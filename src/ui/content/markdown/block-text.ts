// What blocks show, as text, for a search that must not mount them. It follows what blocks.tsx draws.
import {isValidElement, type ReactNode} from 'react';
import {TAB_SIZE} from '../code/code-lines.js';
import {literalLine, showControls} from '../literal-text.js';
import {alertTitle, headingPrefix} from './block-elements.js';
import {Link} from './inline-elements.js';
import {type Outline, outline} from './outline.js';
import type {Part} from './parts.js';
import {roomOf, type Setting, type ShownBlock, showBlock} from './shown-block.js';
import {shownText} from './shown-text.js';
import {rowsOf, textOfRow} from './table.js';

const literal = (lines: readonly string[]): string =>
  lines.map(line => literalLine(line, TAB_SIZE)).join('\n');

export function textOfAll(all: Outline, setting: Setting): string {
  return all.blocks
    .map((_, index) => textOfBlock(showBlock(all, index, setting), setting))
    .join('\n');
}

function textOfPart(part: Part, {marker, inner}: ShownBlock, setting: Setting): string {
  const {look} = setting;
  switch (part.type) {
    case 'prose':
      return headingPrefix(part.level) + shownText(part.content, look);
    case 'rule':
      return '';
    case 'source':
      return literal(part.lines);
    case 'code':
      return `${showControls(part.caption ?? '')}\n${literal(part.lines)}`;
    case 'table':
      return rowsOf(part.rows, [], roomOf(setting), look)
        .map(row => textOfRow(row, look))
        .join('\n');
    default: {
      const title = part.type === 'quote' && part.alert ? alertTitle(part.alert) : '';
      return `${marker ?? title}\n${textOfAll(outline(part.lines), inner ?? setting)}`;
    }
  }
}

export function textOfBlock(shown: ShownBlock, setting: Setting): string {
  if (shown.row) return textOfRow(shown.row, setting.look);
  return shown.parts.map(part => textOfPart(part, shown, setting)).join('\n');
}

const isOrHasLink = (node: ReactNode): boolean =>
  Array.isArray(node) ? node.some(isOrHasLink) : isValidElement(node) && node.type === Link;

export function hasLink(all: Outline, index: number, setting: Setting): boolean {
  const {kind, start, end} = all.blocks[index];
  const sign = setting.references.hasLinks ? /\]|:\/\/|www\.|@|</ : /\]\(|:\/\/|www\.|@|<\w+[:\s]/;
  let at = kind === 'fence' ? end : start;
  while (at < end && !sign.test(all.lines[at])) at++;
  if (at === end) return false;
  const {parts, row, inner} = showBlock(all, index, setting);
  if (row) return isOrHasLink(row.cells);
  return parts.some(part => {
    if (part.type === 'prose') return isOrHasLink(part.content);
    if (part.type === 'table') return isOrHasLink(part.rows);
    if (!inner || (part.type !== 'quote' && part.type !== 'item')) return false;
    const held = outline(part.lines);
    return held.blocks.some((_, block) => hasLink(held, block, inner));
  });
}
