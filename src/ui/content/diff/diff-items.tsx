import type {ReactElement} from 'react';
import type {LazyItems} from '../../../index.js';
import {followByKey} from '../lines.js';
import {estimateRows, literalLine} from '../literal-text.js';
import {DiffRow, halvesOf, isInHalves, type Look, numberWidth} from './diff-row.js';
import {HeadingRow, wordsOf} from './heading-row.js';
import type {Entry, Hunk, Line} from './model.js';

/** In the split view an added line is drawn on the row of the removed line that it faces. */
const facedBy = (entry: Entry): Line | undefined =>
  entry.kind === 'line' && entry.sign === '+' ? entry.change?.removed[entry.changeAt] : undefined;

const splitRows = /* @__PURE__ */ new WeakMap<readonly Entry[], readonly Entry[]>();

function rowsOf(entries: readonly Entry[], isSplit: boolean): readonly Entry[] {
  if (!isSplit) return entries;
  const rows = splitRows.get(entries) ?? entries.filter(entry => !facedBy(entry));
  splitRows.set(entries, rows);
  return rows;
}

/** For each row, the length of its text and the width of its gutter. A resize reads them all, so they are packed. */
function sizesOf(rows: readonly Entry[], look: Look): Int32Array {
  const sizes = new Int32Array(rows.length * 2);
  let [hunk, gutter]: [Hunk | undefined, number] = [undefined, 0];
  for (let index = 0; index < rows.length && look.wrap !== 'truncate'; index++) {
    const entry = rows[index];
    if (entry.kind !== 'line') continue;
    if (entry.hunk !== hunk) {
      hunk = entry.hunk;
      const numbers = numberWidth(entry, look);
      gutter = isInHalves(entry, look) ? numbers + 3 : 2 * numbers + hunk.parents + 1;
    }
    const faced = look.isSplit ? (entry.change?.added[entry.changeAt]?.text.length ?? 0) : 0;
    sizes[index * 2] = Math.max(entry.text.length, faced);
    sizes[index * 2 + 1] = gutter;
  }
  return sizes;
}

/** The rows of a diff, in one of its views. */
export class DiffItems implements LazyItems {
  readonly rows: readonly Entry[];
  readonly count: number;
  private readonly isRaw: boolean;
  private readonly sizes: Int32Array;

  constructor(
    readonly entries: readonly Entry[],
    private readonly look: Look,
  ) {
    this.rows = rowsOf(entries, look.isSplit);
    this.count = this.rows.length;
    this.sizes = sizesOf(this.rows, look);
    this.isRaw = entries.every(({kind}) => kind === 'text');
  }

  render(index: number): ReactElement {
    const {look, isRaw} = this;
    const entry = this.rows[index];
    if (entry.kind === 'line') return <DiffRow line={entry} look={look} />;
    return <HeadingRow entry={entry} tabSize={look.tabSize} isRaw={isRaw} />;
  }

  estimateHeight(index: number, width: number): number {
    const at = index * 2;
    return estimateRows(
      this.sizes[at],
      (this.look.isSplit ? width >> 1 : width) - this.sizes[at + 1],
    );
  }

  estimateWidth(index: number): number {
    return this.keyOf(index).length;
  }

  /** An unchanged line is in both halves of the split view, and is counted once. */
  getText(index: number): string {
    const {look} = this;
    const entry = this.rows[index];
    if (entry.kind !== 'line') return literalLine(wordsOf(entry), look.tabSize);
    const textOf = (line: Line | undefined): string =>
      literalLine(line?.text.replace(/\r$/, '') ?? '', look.tabSize);
    return entry.change && look.isSplit ? halvesOf(entry).map(textOf).join('\n') : textOf(entry);
  }

  keyOf(index: number): string {
    const entry = this.rows[index];
    return entry.kind === 'line' ? entry.text : wordsOf(entry);
  }

  follow(earlier: DiffItems, index: number): number | undefined {
    if (earlier.entries !== this.entries) return followByKey(earlier, this, index);
    return this.rowOf(earlier.rows[index]);
  }

  rowOf(entry: Entry): number {
    return this.rows.indexOf((this.look.isSplit && facedBy(entry)) || entry);
  }
}
