// Finds the kind and the end of the block that begins on a line.
import {type Align, alignsAt} from './cells.js';
import {scanContainer} from './containers.js';
import {definitionsAt} from './definitions.js';
import {
  CODE_INDENT,
  closesFence,
  FENCE,
  FORMULA,
  ITEM,
  indentOf,
  interrupts,
  isBlank,
  isRule,
  kindOfLoneTag,
  NOTE,
  UNDERLINE,
} from './syntax.js';

export type BlockKind =
  | 'paragraph'
  | 'heading'
  | 'underlined'
  | 'rule'
  | 'fence'
  | 'indented'
  | 'quote'
  | 'item'
  | 'note'
  | 'row'
  | 'html'
  | 'markup'
  | 'definitions';

/** A list or a table. */
export type Series = {
  /** The line on which it begins. */
  readonly start: number;
  /** A list's bullet, or what follows its numbers. */
  readonly mark?: string;
  readonly firstNumber?: number;
  readonly aligns?: readonly Align[];
};

/** The lines from `start` up to `end`. It holds none of them, so it can outlive a version of the text. */
export type Block = {
  readonly kind: BlockKind;
  readonly start: number;
  readonly end: number;
  /** How many characters it has, unless it is a fence. */
  readonly length: number;
  readonly series: Series | undefined;
  /** Its place in the series. */
  readonly ordinal: number;
  /** Whether its list has had an empty line so far, and so gets one between all items. */
  readonly isLoose: boolean;
  /** Whether it only takes up the paragraph above. */
  readonly goesOn: boolean;
};

type Mutable<Fields> = {-readonly [name in keyof Fields]: Fields[name]};

/** A paragraph of more lines goes on in a new row, so that a pasted log is not one text. */
const MAX_PARAGRAPH = 100;

/** The first line from `from` on that passes a test, or the count of lines. */
function lineWhere(
  lines: readonly string[],
  from: number,
  test: (line: string) => boolean,
): number {
  let at = from;
  while (at < lines.length && !test(lines[at])) at++;
  return at;
}

function htmlEnd(lines: readonly string[], start: number): number {
  const [, comment, tag] = /^ *<(?:(!--)|(pre|script|style|textarea)\b)/i.exec(lines[start]) ?? [];
  const closer = comment ? '-->' : tag && `</${tag.toLowerCase()}>`;
  if (closer) {
    const last = lineWhere(lines, start, line => line.toLowerCase().includes(closer));
    return Math.min(lines.length, last + 1);
  }
  // A comment among tags may hold empty lines.
  let isInComment = false;
  return lineWhere(lines, start, line => {
    const [opens, closes] = [line.lastIndexOf('<!--'), line.lastIndexOf('-->')];
    if (opens !== closes) isInComment = opens > closes;
    return !isInComment && isBlank(line);
  });
}

function indentedEnd(lines: readonly string[], start: number): number {
  let end = lineWhere(lines, start, line => !isBlank(line) && indentOf(line) < CODE_INDENT);
  while (isBlank(lines[end - 1])) end--;
  return end;
}

function blockOf(
  lines: readonly string[],
  kind: BlockKind,
  start: number,
  end: number,
): Mutable<Block> {
  let length = 0;
  if (kind !== 'fence') for (let at = start; at < end; at++) length += lines[at].length + 1;
  return {kind, start, end, length, series: undefined, ordinal: 0, isLoose: false, goesOn: false};
}

function scanParagraph(lines: readonly string[], start: number, goesOn: boolean): Block {
  let end = start + 1;
  for (; end < lines.length && lines[end] !== ''; end++) {
    const next = lines[end];
    if (next[0] <= '=' && UNDERLINE.test(next)) return blockOf(lines, 'underlined', start, end + 1);
    if (end - start === MAX_PARAGRAPH || interrupts(next, true) || alignsAt(lines, end)) break;
  }
  const block = blockOf(lines, 'paragraph', start, end);
  block.goesOn = goesOn;
  return block;
}

/** A quote, a footnote, or an item, which may go on with the list `above`. */
function scanHolder(lines: readonly string[], start: number, above: Block | undefined): Block {
  const item = ITEM.exec(lines[start]);
  const kind = item ? 'item' : NOTE.test(lines[start]) ? 'note' : 'quote';
  const {end, hasGap} = scanContainer(lines, start, kind);
  const block = blockOf(lines, kind, start, end);
  if (!item) return block;
  const mark = item[2] ?? item[3];
  const last = above?.series?.mark === mark ? above : undefined;
  block.series = last?.series ?? {start, mark, firstNumber: item[1] ? +item[1] : undefined};
  block.ordinal = last ? last.ordinal + 1 : 0;
  block.isLoose = hasGap || (last !== undefined && (last.isLoose || last.end < start));
  return block;
}

/** The header of a table, or a row that goes on from the one that it `touches`. */
function scanRow(
  lines: readonly string[],
  start: number,
  touches: Block | undefined,
): Block | undefined {
  const last = touches?.kind === 'row' ? touches : undefined;
  const aligns = last ? undefined : alignsAt(lines, start);
  if (!last && !aligns) return undefined;
  const block = blockOf(lines, 'row', start, start + (last ? 1 : 2));
  block.series = last?.series ?? {start, aligns};
  block.ordinal = last ? last.ordinal + 1 : 0;
  return block;
}

/** Blocks that cannot begin in the middle of a paragraph, and so end none. */
function scanOther(lines: readonly string[], start: number, first: string): Block | undefined {
  const line = lines[start];
  const tagged = first === '<' ? kindOfLoneTag(line) : undefined;
  if (tagged) return blockOf(lines, tagged, start, htmlEnd(lines, start));
  if ((first === '$' || first === '\\') && FORMULA.test(line))
    return blockOf(lines, 'markup', start, lineWhere(lines, start, isBlank));
  const defined = first === '[' ? definitionsAt(lines, start).at(-1) : undefined;
  return defined && blockOf(lines, 'definitions', start, defined.end);
}

/** No line before `openUntil` closes a fence that begins at `start`. */
export function scanBlock(
  lines: readonly string[],
  start: number,
  above: Block | undefined,
  openUntil: number,
): Block {
  const line = lines[start];
  const indent = indentOf(line);
  const first = line[indent];
  const touches = above?.end === start ? above : undefined;
  const isAfterFull = touches?.kind === 'paragraph' && start - touches.start === MAX_PARAGRAPH;
  if (isAfterFull && !interrupts(line, true))
    return scanRow(lines, start, touches) ?? scanParagraph(lines, start, true);
  if (indent >= CODE_INDENT) return blockOf(lines, 'indented', start, indentedEnd(lines, start));
  if (!interrupts(line, false)) {
    const block = scanRow(lines, start, touches) ?? scanOther(lines, start, first);
    return block ?? scanParagraph(lines, start, false);
  }
  if (first === '#') return blockOf(lines, 'heading', start, start + 1);
  if (first === '<') return blockOf(lines, 'html', start, htmlEnd(lines, start));
  if (first === '`' || first === '~') {
    const fence = FENCE.exec(line)?.[1] ?? '';
    const last = lineWhere(lines, Math.max(start + 1, openUntil), next => closesFence(next, fence));
    return blockOf(lines, 'fence', start, Math.min(lines.length, last + 1));
  }
  return isRule(line) ? blockOf(lines, 'rule', start, start + 1) : scanHolder(lines, start, above);
}
