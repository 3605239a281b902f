import {memo, type ReactElement, type ReactNode, useMemo} from 'react';
import {Box, LazyColumn, type LazyItems} from '../../../index.js';
import {followByKey} from '../lines.js';
import {estimateRows} from '../literal-text.js';
import {useDerived} from '../use-derived.js';
import {ListItem, Quote} from './block-elements.js';
import {hasLink, textOfBlock} from './block-text.js';
import {sumOf} from './columns.js';
import {drawPart} from './draw-part.js';
import {countShared, lastInSeries, type Outline, outline} from './outline.js';
import type {Block} from './scan-block.js';
import {hasGapAbove, isHidden, type Setting, showBlock} from './shown-block.js';
import {TableRow} from './table.js';
import {extentOf} from './table-rows.js';

/** So few blocks in a quote or an item are drawn without a column of their own. */
const FEW = 8;

const isSameSetting = (a: Setting, b: Setting): boolean =>
  a === b || (Object.keys(a) as (keyof Setting)[]).every(name => a[name] === b[name]);

type InnerProps = {readonly lines: readonly string[]; readonly setting: Setting};

/** What a quote or an item holds. */
const Inner = /* @__PURE__ */ memo(
  ({lines, setting}: InnerProps): ReactNode => {
    const held = useDerived<Outline>(earlier => outline(lines, earlier), [lines]);
    const items = useMemo(() => new BlockItems(held, setting), [held, setting]);
    if (items.count > FEW) return <LazyColumn items={items} />;
    return held.blocks.map((_, index) => items.render(index, index));
  },
  (a, b) => a.lines === b.lines && isSameSetting(a.setting, b.setting),
);

/** Which blocks have no link. Without it, each resize would search a document that has none. */
const linkless = /* @__PURE__ */ new WeakMap<Outline, Set<number>>();
const texts = /* @__PURE__ */ new WeakMap<BlockItems, string[]>();

export class BlockItems implements LazyItems {
  readonly count: number;

  constructor(
    private readonly outline: Outline,
    private readonly setting: Setting,
  ) {
    this.count = outline.blocks.length;
  }

  render(index: number, key?: number): ReactElement | null {
    const {outline: all, setting} = this;
    const shown = showBlock(all, index, setting);
    if (isHidden(shown)) return null;
    const {parts, row, marker, inner} = shown;
    const {kind, ordinal, series} = all.blocks[index];
    const children = parts.map((part, at) => {
      if (!inner || (part.type !== 'quote' && part.type !== 'item')) return drawPart(part, at);
      const content = <Inner lines={part.lines} setting={inner} />;
      return part.type === 'quote' ? (
        <Quote key={at} alert={part.alert}>
          {content}
        </Quote>
      ) : (
        <ListItem
          key={at}
          marker={marker ?? ''}
          isChecked={part.isChecked}
          isSpoken={series?.firstNumber !== undefined || kind === 'note'}
        >
          {content}
        </ListItem>
      );
    });
    return (
      <Box
        key={key}
        flexDirection="column"
        flexShrink={0}
        gap={1}
        paddingTop={Number(hasGapAbove(all, index, shown, setting))}
        // A screen reader is told of a list or a table at its start.
        aria-role={series && ordinal === 0 ? (row ? 'table' : 'list') : undefined}
      >
        {row ? <TableRow row={row} /> : children}
      </Box>
    );
  }

  estimateHeight(index: number, width: number): number {
    const {kind, start, end, length, ordinal, isLoose} = this.outline.blocks[index];
    const gap = Number(index > 0 && (ordinal === 0 || isLoose));
    const lines = end - start;
    if (kind === 'paragraph') return gap + estimateRows(length - 1, width);
    if (kind === 'row') return gap + lines;
    if (kind === 'definitions') return 1;
    const rows = kind === 'fence' ? lines - 2 : kind === 'underlined' ? lines - 1 : lines;
    return gap + Math.max(rows, estimateRows(length - 1, width));
  }

  estimateWidth(index: number): number {
    const {lines, blocks} = this.outline;
    const {kind, start, end, length} = blocks[index];
    if (kind === 'row') return sumOf(extentOf(this.outline, index, this.setting).wanted);
    if (kind === 'definitions' || kind === 'html') return 0;
    let width = kind === 'paragraph' ? length : 0;
    for (let at = start; at < end; at++) width = Math.max(width, lines[at].length);
    return width;
  }

  /** Kept, since each letter that is typed into a search asks again. */
  getText(index: number): string {
    const known = texts.get(this) ?? [];
    texts.set(this, known);
    known[index] ??= textOfBlock(showBlock(this.outline, index, this.setting), this.setting);
    return known[index];
  }

  isFocusable(index: number): boolean {
    if (this.setting.look.showsAddresses) return false;
    const known = linkless.get(this.outline) ?? new Set();
    linkless.set(this.outline, known);
    const isLinked = !known.has(index) && hasLink(this.outline, index, this.setting);
    if (!isLinked) known.add(index);
    return isLinked;
  }

  keyOf(index: number): string {
    const {lines, blocks} = this.outline;
    return lines[blocks[index].start];
  }

  /** A new item or row can change how all of its list or table looks. */
  firstChange(earlier: BlockItems): number {
    if (!isSameSetting(this.setting, earlier.setting)) return 0;
    const same = countShared(this.outline, earlier.outline);
    const last: Block | undefined = this.outline.blocks[same - 1];
    const isAlike = !last?.series || this.seriesLook(same - 1) === earlier.seriesLook(same - 1);
    return isAlike ? same : same - 1 - last.ordinal;
  }

  follow(earlier: BlockItems, index: number): number | undefined {
    return earlier.outline === this.outline ? index : followByKey(earlier, this, index);
  }

  /** Something that is the same for as long as a list or a table looks the same. */
  private seriesLook(index: number): unknown {
    const {blocks} = this.outline;
    const {kind, series, ordinal, isLoose} = blocks[lastInSeries(blocks, index)];
    if (kind === 'row') return ordinal > 0 && extentOf(this.outline, index, this.setting);
    const digits = series?.firstNumber === undefined ? 0 : `${series.firstNumber + ordinal}`.length;
    return `${digits} ${isLoose}`;
  }
}
