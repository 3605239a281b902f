// Finds where the blocks of a document begin and end, and nothing of what is inside them. That is many
// times faster than a parser's block pass, and can take up again at the last block. Each item of a list
// and each row of a table is a block. What an item or a quote holds is outlined when it is shown.
import {countCommon} from '../lines.js';
import {type Block, scanBlock} from './scan-block.js';
import {isBlank} from './syntax.js';

export type Outline = {readonly lines: readonly string[]; readonly blocks: readonly Block[]};

/** Blocks that are as they were in an `earlier` outline stay the same objects. */
export function outline(lines: readonly string[], earlier?: Outline, reusedLines = 0): Outline {
  const old = earlier?.blocks ?? [];
  const same = earlier ? countCommon(lines, earlier.lines, reusedLines) : 0;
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
    const twin: Block | undefined = old[blocks.length];
    const isOldFence = twin?.kind === 'fence' && twin.start === at;
    const openUntil = isOldFence ? Math.min(same, twin.end - 1) : 0;
    const block = scanBlock(lines, at, blocks[blocks.length - 1], openUntil);
    isAsBefore &&= block.end <= same && twin?.end === block.end && twin.kind === block.kind;
    blocks.push(isAsBefore ? twin : block);
    at = block.end;
  }
  return {lines, blocks};
}

/** How many blocks two outlines share. Those are always the first ones. */
export function countShared({blocks}: Outline, other: Outline): number {
  return firstWhere(blocks, 0, (block, index) => block !== other.blocks[index]);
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
  test: (block: Block, index: number) => boolean,
): number {
  let [low, high] = [from, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(blocks[middle], middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
