// Finds where the blocks of a document begin and end, and nothing of what is inside them. That is many
// times faster than a parser's block pass, and can take up again at the last block. Each item of a list
// and each row of a table is a block. What an item or a quote holds is outlined when it is shown.
import {countCommon} from '../lines.js';
import {type Align, alignsAt} from './cells.js';
import {scanContainer} from './containers.js';
import {definitionsAt} from './definitions.js';
import {
  beginsHtml,
  CODE_INDENT,
  closesFence,
  FENCE,
  FORMULA,
  HEADING,
  ITEM,
  indentOf,
  interrupts,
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
  /** How many characters it has. */
  readonly length: number;
  readonly series: Series | undefined;
  /** Its place in the series. */
  readonly ordinal: number;
  /** Whether its list has had an empty line so far, and so gets one between all items. */
  readonly isLoose: boolean;
  /** Whether it only takes up the paragraph above. */
  readonly goesOn: boolean;
};

export type Outline = {readonly lines: readonly string[]; readonly blocks: readonly Block[]};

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

const isBlank = (line: string): boolean => indentOf(line) < 0;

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

function scanBlock(lines: readonly string[], start: number, above: Block | undefined): Block {
  const line = lines[start];
  const indent = indentOf(line);
  const first = line[indent];
  const touched = above?.end === start ? above : undefined;
  const goesOn =
    touched?.kind === 'paragraph' &&
    start - touched.start === MAX_PARAGRAPH &&
    !interrupts(line, true);
  function block(kind: BlockKind, end: number, series?: Series, isLoose = false): Block {
    let length = 0;
    for (let at = start; at < end; at++) length += lines[at].length + 1;
    const ordinal = series && series === above?.series ? above.ordinal + 1 : 0;
    return {
      kind,
      start,
      end,
      length,
      series,
      ordinal,
      isLoose,
      goesOn: goesOn && kind === 'paragraph',
    };
  }

  if (indent >= CODE_INDENT && !goesOn) return block('indented', indentedEnd(lines, start));
  if (!goesOn && interrupts(line, false)) {
    if (first === '#' && HEADING.test(line)) return block('heading', start + 1);
    if (isRule(line)) return block('rule', start + 1);
    const fence = FENCE.exec(line)?.[1];
    if (fence) {
      const last = lineWhere(lines, start + 1, next => closesFence(next, fence));
      return block('fence', Math.min(lines.length, last + 1));
    }
    if (first === '<' && beginsHtml(line)) return block('html', htmlEnd(lines, start));
    const item = ITEM.exec(line);
    const kind = item ? 'item' : NOTE.test(line) ? 'note' : 'quote';
    const {end, hasGap} = scanContainer(lines, start, kind);
    if (!item) return block(kind, end);
    const mark = item[2] ?? item[3];
    if (above?.series?.mark === mark)
      return block(kind, end, above.series, above.isLoose || hasGap || !touched);
    return block(kind, end, {start, mark, firstNumber: item[1] ? +item[1] : undefined}, hasGap);
  }
  if (touched?.kind === 'row') return block('row', start + 1, touched.series);
  const aligns = alignsAt(lines, start);
  if (aligns) return block('row', start + 2, {start, aligns});
  const tagged = first === '<' && !goesOn ? kindOfLoneTag(line) : undefined;
  if (tagged) return block(tagged, htmlEnd(lines, start));
  if ((first === '$' || first === '\\') && !goesOn && FORMULA.test(line))
    return block('markup', lineWhere(lines, start, isBlank));
  const defined = first === '[' && !goesOn ? definitionsAt(lines, start).at(-1) : undefined;
  if (defined) return block('definitions', defined.end);

  let end = start + 1;
  for (; end < lines.length; end++) {
    const next = lines[end];
    if (next !== '' && next[0] <= '=' && UNDERLINE.test(next)) return block('underlined', end + 1);
    if (end - start === MAX_PARAGRAPH || interrupts(next, true) || alignsAt(lines, end)) break;
  }
  return block('paragraph', end);
}

/** Blocks that are as they were in an `earlier` outline stay the same objects. */
export function outline(lines: readonly string[], earlier?: Outline): Outline {
  const old = earlier?.blocks ?? [];
  const same = earlier ? countCommon(lines, earlier.lines) : 0;
  if (earlier && same === lines.length && same === earlier.lines.length) return earlier;
  // Where a block ends depends on the first two lines of the next: they may become a table's header.
  let kept = old.length - 1;
  while (kept > 0 && old[kept].start + 1 >= same) kept--;
  const blocks = old.slice(0, Math.max(0, kept));
  let isAsBefore = true;
  for (let at = blocks.at(-1)?.end ?? 0; at < lines.length; ) {
    if (isBlank(lines[at])) {
      at++;
      continue;
    }
    const block = scanBlock(lines, at, blocks[blocks.length - 1]);
    const twin: Block | undefined = old[blocks.length];
    isAsBefore &&= block.end <= same && twin?.end === block.end && twin.kind === block.kind;
    blocks.push(isAsBefore ? twin : block);
    at = block.end;
  }
  return {lines, blocks};
}

/** The first block that ends after a line. */
export function blockAfter(blocks: readonly Block[], line: number): number {
  return firstWhere(blocks, 0, ({end}) => end > line);
}

/** The last item of a block's list, or the last row of its table. */
export function lastInSeries(blocks: readonly Block[], index: number): number {
  return firstWhere(blocks, index, ({series}) => series !== blocks[index].series) - 1;
}

function firstWhere(
  blocks: readonly Block[],
  from: number,
  test: (block: Block) => boolean,
): number {
  let [low, high] = [from, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(blocks[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
