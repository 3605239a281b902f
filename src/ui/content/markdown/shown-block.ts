// A block as it is shown in its place: with what it takes from its list, its table and its depth.
import {markerOf} from './block-elements.js';
import {isContainer} from './containers.js';
import {lastInSeries, type Outline} from './outline.js';
import type {Part} from './parts.js';
import {readBlock} from './read-block.js';
import {MAX_NESTING, type References} from './references.js';
import type {Block} from './scan-block.js';
import type {Row} from './table.js';
import {type Reading, rowAt} from './table-rows.js';

/** Where some blocks are: in the document itself, or in a quote or an item. */
export type Setting = Reading & {
  /** The cells that the whole page has, and those that quotes and lists have taken from them. */
  readonly pageWidth: number;
  readonly indent: number;
  readonly depth: number;
  readonly listDepth: number;
  /** Whether the blocks have no empty line between them. */
  readonly isTight: boolean;
};

export type ShownBlock = {
  readonly parts: readonly Part[];
  readonly row?: Row;
  /** What stands before an item. */
  readonly marker?: string;
  /** The setting of what a quote or an item holds. */
  readonly inner?: Setting;
};

/** Quotes and lists may always take so many cells, and beyond those must leave this room for words. */
const FREE_INDENT = 12;
const LEAST_ROOM = 8;

const read = /* @__PURE__ */ new WeakMap<Block, [References | undefined, readonly Part[]]>();

function partsOf({lines}: Outline, block: Block, references: References): readonly Part[] {
  const [readWith = references, known] = read.get(block) ?? [];
  if (known && readWith === references) return known;
  const own = lines.slice(block.start, block.end);
  const parts = readBlock(block.kind, own, references);
  const mayRefer = block.kind !== 'fence' && own.some(line => line.includes(']'));
  read.set(block, [mayRefer ? references : undefined, parts]);
  return parts;
}

export const roomOf = ({pageWidth, indent}: Setting): number => pageWidth - indent;

export function showBlock(outline: Outline, index: number, setting: Setting): ShownBlock {
  const {lines, blocks} = outline;
  const block = blocks[index];
  if (block.kind === 'row')
    return {parts: [], row: rowAt(outline, index, setting, roomOf(setting))};
  const parts = partsOf(outline, block, setting.references);
  const [part] = parts;
  if (!isContainer(block.kind) || part.type === 'source') return {parts};

  const last = block.series ? blocks[lastInSeries(blocks, index)] : undefined;
  const {listDepth} = setting;
  let marker: string | undefined;
  if (part.type === 'item') {
    const list = {
      start: block.series?.firstNumber,
      count: (last?.ordinal ?? 0) + 1,
      depth: listDepth,
    };
    marker = part.note ? `[${part.note}]` : markerOf(list, block.ordinal, part.isChecked);
  }
  const indent = setting.indent + (marker?.length ?? 1) + 1;
  const isCramped = indent > Math.max(FREE_INDENT, setting.pageWidth - LEAST_ROOM);
  if (isCramped || setting.depth >= MAX_NESTING)
    return {parts: [{type: 'source', lines: lines.slice(block.start, block.end)}]};
  const inner = {
    ...setting,
    indent,
    depth: setting.depth + 1,
    listDepth: listDepth + Number(block.kind === 'item'),
    isTight: last !== undefined && !last.isLoose,
  };
  return {parts, marker, inner};
}

export const isHidden = ({parts, row}: ShownBlock): boolean => parts.length === 0 && !row;

/** Whether an empty row lies above a block. */
export function hasGapAbove(
  outline: Outline,
  index: number,
  shown: ShownBlock,
  setting: Setting,
): boolean {
  const {blocks} = outline;
  const {kind, ordinal, goesOn} = blocks[index];
  if (goesOn) return false;
  if (ordinal > 0 && kind === 'item') return blocks[lastInSeries(blocks, index)].isLoose;
  if (ordinal > 0 && shown.row?.widths) return false;
  if (ordinal > 1) return true;
  if (setting.isTight || (kind === 'note' && blocks[index - 1]?.kind === 'note')) return false;
  let above = index - 1;
  while (above >= 0 && isHidden(showBlock(outline, above, setting))) above--;
  return above >= 0;
}
