import type {ReactElement} from 'react';
import type {LazyItems} from '../../../index.js';
import {followByKey} from '../lines.js';
import {estimateRows, literalLine} from '../literal-text.js';
import {DiffRow, halvesOf, isInHalves, type Look, numberWidth} from './diff-row.js';
import {HeadingRow, wordsOf} from './heading-row.js';
import type {Entry, Line} from './model.js';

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

/** The rows of a diff, in one of its views. */
export class DiffItems implements LazyItems {
  readonly rows: readonly Entry[];
  readonly count: number;
  private readonly isRaw: boolean;

  constructor(
    readonly entries: readonly Entry[],
    private readonly look: Look,
  ) {
    this.rows = rowsOf(entries, look.isSplit);
    this.count = this.rows.length;
    this.isRaw = entries.every(({kind}) => kind === 'text');
  }

  render(index: number): ReactElement {
    const {look, isRaw} = this;
    const entry = this.rows[index];
    if (entry.kind === 'line') return <DiffRow line={entry} look={look} />;
    return <HeadingRow entry={entry} tabSize={look.tabSize} isRaw={isRaw} />;
  }

  estimateHeight(index: number, width: number): number {
    const {look} = this;
    const entry = this.rows[index];
    if (entry.kind !== 'line') return estimateRows(wordsOf(entry).length, width);
    if (look.wrap === 'truncate') return 1;
    const numbers = numberWidth(entry, look);
    if (!isInHalves(entry, look))
      return estimateRows(entry.text.length, width - 2 * numbers - entry.signs.length - 1);
    const faced = entry.change?.added[entry.changeAt]?.text.length ?? 0;
    return estimateRows(Math.max(entry.text.length, faced), (width >> 1) - numbers - 3);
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
