// The rows of a table in Markdown, each read alone. All that they share is the width of the columns.
import type {ReactNode} from 'react';
import {cellsIn} from './cells.js';
import {type Extent, fitColumns, NO_EXTENT, withRow} from './columns.js';
import {lastInSeries, type Outline} from './outline.js';
import {readInline} from './prose.js';
import type {References} from './references.js';
import type {Block} from './scan-block.js';
import type {Look} from './shown-text.js';
import type {Row} from './table.js';

export type Reading = {readonly references: References; readonly look: Look};

/** After so many rows, one is only measured if the source of a cell is the longest in its column so far. */
const MEASURED_ROWS = 100;

/** What the rows up to one need. */
type Survey = Reading & {readonly extent: Extent; readonly sources: readonly number[]};

const surveys = /* @__PURE__ */ new WeakMap<Block, Survey>();

function cellsAt({lines}: Outline, block: Block, references: References): ReactNode[] {
  const columns = block.series?.aligns?.length ?? 0;
  const cells = cellsIn(lines[block.start], columns);
  while (cells.length < columns) cells.push('');
  return cells.map(cell => readInline(cell, references));
}

/** The most cells that the source of each column has taken, if this line has changed that. */
function widenedBy(line: string, sources: readonly number[]): number[] | undefined {
  let wider: number[] | undefined;
  let [column, width, blanks] = [0, 0, 0];
  for (let at = line[0] === '|' ? 1 : 0; at <= line.length; at++) {
    const code = at < line.length ? line.charCodeAt(at) : 0x7c;
    if (code === 0x20) {
      if (width > 0) blanks++;
    } else if (code !== 0x7c) {
      width += blanks + (code > 0x10_ff ? 2 : 1);
      blanks = 0;
    } else {
      if (width > (sources[column] ?? 0)) {
        wider ??= [...sources];
        wider[column] = width;
      }
      column++;
      width = blanks = 0;
    }
  }
  return wider;
}

/** What the columns of a row's table need. A row that is added takes up from the rows before it. */
export function extentOf(outline: Outline, index: number, {references, look}: Reading): Extent {
  const {lines, blocks} = outline;
  const last = lastInSeries(blocks, index);
  const first = last - blocks[last].ordinal;
  const known = (at: number): Survey | undefined => {
    const survey = surveys.get(blocks[at]);
    return survey?.references === references && survey.look === look ? survey : undefined;
  };
  const nearest = [last, last - 1, last - 2, last - 3].find(at => at >= first && known(at));
  let survey = (nearest !== undefined && known(nearest)) || {
    references,
    look,
    extent: NO_EXTENT,
    sources: [],
  };
  for (let at = nearest === undefined ? first : nearest + 1; at <= last; at++) {
    const sources = widenedBy(lines[blocks[at].start], survey.sources);
    if (sources || at - first < MEASURED_ROWS) {
      const extent = withRow(survey.extent, cellsAt(outline, blocks[at], references), look);
      survey = {references, look, extent, sources: sources ?? survey.sources};
    }
    if (at >= last - 1) surveys.set(blocks[at], survey);
  }
  return survey.extent;
}

const headers = /* @__PURE__ */ new WeakMap<Block, [References, ReactNode[]]>();

/** A row as it is shown. There is none for the header of records. */
export function rowAt(
  outline: Outline,
  index: number,
  reading: Reading,
  room: number,
): Row | undefined {
  const {blocks} = outline;
  const {references, look} = reading;
  const block = blocks[index];
  const first = blocks[index - block.ordinal];
  const [readWith, known] = headers.get(first) ?? [];
  const header = known && readWith === references ? known : cellsAt(outline, first, references);
  headers.set(first, [references, header]);
  const isHeader = block === first;
  const cells = isHeader ? header : cellsAt(outline, block, references);
  // A row that was not measured may need more than the others, and gets it.
  const shared = extentOf(outline, index, reading);
  const extent = block.ordinal < MEASURED_ROWS ? shared : withRow(shared, cells, look);
  const widths = fitColumns(extent, room);
  if (!widths && isHeader && lastInSeries(blocks, index) > index) return undefined;
  return {cells, header, isHeader, aligns: block.series?.aligns ?? [], extent, widths};
}
