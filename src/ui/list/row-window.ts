import {locate, type Mark, markAt, type Source} from '../shared/identity.js';
import {follow, type Trace, traceAt} from '../shared/trace.js';
import {
  isSameView,
  type Place,
  type Rows,
  reachesEnd,
  type View,
  viewEndingAt,
  viewFrom,
  viewShowing,
  walk,
} from './geometry.js';
import {HeldRows} from './held-rows.js';

/** A move of the view. It stands until the rows that it passes have been measured. */
export type Move =
  | {readonly kind: 'by'; readonly lines: number; readonly onDone?: () => void}
  | {readonly kind: 'to'; readonly index: number; readonly fraction: number}
  | {readonly kind: 'selection'};

/** What a render knows. `selected` is -1 when nothing is. */
export type Scene<Item> = Source<Item> & {
  readonly selected: number;
  readonly stickToBottom: boolean;
  readonly isItemDisabled: ((item: Item) => boolean) | undefined;
  readonly standIn: ((item: Item) => number | undefined) | undefined;
};

/** The rows to mount. `shift` is how far items added or removed above have moved them, in all. */
export type Plan = {
  readonly view: View;
  readonly rows: Rows;
  readonly shift: number;
  /** The indexes of the rows in view, and of those that are held for their selected text. */
  readonly mounted: readonly number[];
  /** How many lines of those lie above the view. */
  readonly offset: number;
};

/**
 * Whether the selected item only stands in for one that has gone or been disabled, which nobody
 * asked to see. It is read from the items, since whoever holds the selection may have done it.
 */
function hasPassedOn<Item>(before: Trace<Item>, scene: Scene<Item>): boolean {
  const {items, selected, isItemDisabled, standIn} = scene;
  let index = follow(before, scene, standIn);
  const step = Math.sign(selected - index);
  while (index !== selected && isItemDisabled?.(items[index])) index += step;
  return index === selected;
}

/**
 * Decides which rows of a list to mount. It holds a place relative to the top row in view, never a
 * distance from the start, so nothing that happens further up can move the view or cost time.
 */
export class RowWindow {
  move: Move | undefined;
  viewHeight = 0;
  /** Whether the view was left at the end, so that `stickToBottom` holds. */
  isFollowing = true;

  readonly held = new HeldRows();

  private place: Place = {index: 0, skip: 0};
  private topMarks: (Mark | undefined)[] = [];
  private shift = 0;
  /** By index less `shift`, for the rows in view and those met during a move. */
  private readonly heights = new Map<number, number>();
  private guess: number | undefined;
  private selection: Trace<unknown> | undefined;
  private isSelectionShown = true;

  /** Changes nothing, so a render may call it. */
  plan<Item>(scene: Scene<Item>): Plan {
    const moved = this.drift(scene);
    const shift = this.shift + moved;
    const {viewHeight, heights, guess = Math.max(1, viewHeight)} = this;
    const heightOf = (index: number): number => heights.get(index - shift) ?? guess;
    const rows = {count: scene.items.length, viewHeight, heightOf};
    const place = {index: this.place.index + moved, skip: this.place.skip};
    const view = this.viewFor(place, rows, scene);
    const mounted = this.held.with(view, scene);
    let offset = view.skip;
    for (const index of mounted) if (index < view.index) offset += heightOf(index);
    return {view, rows, shift, mounted, offset};
  }

  /** Starts the view at another line of its top row, to which what was shown has moved. */
  keepLine(skip: number): void {
    this.place = {index: this.place.index, skip};
  }

  /** Takes in the heights of a plan's rows. Returns whether the plan still holds. */
  learn<Item>(plan: Plan, scene: Scene<Item>, viewHeight: number, heights: number[]): boolean {
    const {view, shift, mounted} = plan;
    this.anchor({...this.place, index: this.place.index + shift - this.shift}, scene);
    this.shift = shift;
    this.viewHeight = viewHeight;
    for (const [row, height] of heights.entries()) this.heights.set(mounted[row] - shift, height);
    // A low guess mounts a few rows too many. A high one would find them one pass at a time.
    if (heights.length > 0) this.guess = heights.reduce((a, b) => Math.min(a, b));
    const next = this.plan(scene);
    const isSame = isSameView(view, next.view) && plan.offset === next.offset;
    return isSame && viewHeight === plan.rows.viewHeight;
  }

  /** Ends a move: the plan's view is where the next one starts. */
  settle<Item>(plan: Plan, scene: Scene<Item>): void {
    const {view, rows, shift} = plan;
    const {move} = this;
    const {selected} = scene;
    const isLast = selected < 0 || selected === rows.count - 1;
    if (move?.kind === 'selection' || (!move && this.hasSelectionChanged(scene)))
      this.isFollowing = isLast && reachesEnd(view, rows);
    else if (move) this.isFollowing = reachesEnd(view, rows);
    this.move = undefined;
    this.anchor(view, scene);
    this.accept(selected, plan, scene);
    this.held.settle(view, scene);
    if (move?.kind === 'by') move.onDone?.();
    const mounted = new Set(plan.mounted);
    for (const key of this.heights.keys()) if (!mounted.has(key + shift)) this.heights.delete(key);
  }

  isMovingTo(selected: number): boolean {
    const {move} = this;
    return move?.kind === 'selection' || (move?.kind === 'to' && move.index === selected);
  }

  /** Takes a row as the selected one, without moving to show it. */
  accept<Item>(selected: number, {view, rows}: Plan, source: Source<Item>): void {
    this.selection = traceAt(selected, source);
    this.isSelectionShown = selected < 0 || isSameView(view, viewShowing(selected, view, rows));
  }

  private anchor<Item>({index, skip}: Place, source: Source<Item>): void {
    this.place = {index, skip};
    this.topMarks = [markAt(index, source), markAt(index + 1, source)];
  }

  /** How far the top row has moved. Parted from the next one, it was sorted away: let it go. */
  private drift<Item>(source: Source<Item>): number {
    const [first, second] = this.topMarks;
    const index = locate(first, source);
    if (index === undefined || index === this.place.index) return 0;
    const next = locate(second, source) ?? index + 1;
    return next === index + 1 ? index - this.place.index : 0;
  }

  private hasSelectionChanged<Item>(scene: Scene<Item>): boolean {
    const [before, now] = [this.selection, markAt(scene.selected, scene)];
    if (!now || now.index === before?.index || now.identity === before?.identity) return false;
    // With none of its top rows left, the view has no place of its own to keep.
    const isHandedOn = before && hasPassedOn(before as Trace<Item>, scene);
    return !isHandedOn || this.topMarks.every(mark => locate(mark, scene) === undefined);
  }

  private viewFor<Item>(place: Place, rows: Rows, scene: Scene<Item>): View {
    const {move} = this;
    const {selected} = scene;
    if (rows.count === 0) return {index: 0, skip: 0, end: 0, lines: 0};
    if (move?.kind === 'by') return viewFrom(walk(place, move.lines, rows), rows);
    if (move?.kind === 'to') {
      const skip = Math.round(move.fraction * rows.heightOf(move.index));
      return viewFrom({index: move.index, skip}, rows);
    }
    const follows = scene.stickToBottom && this.isFollowing;
    const view = follows ? viewEndingAt(rows.count - 1, rows) : viewFrom(place, rows);
    // Someone who is part of the way through the selected row keeps their line.
    const staysShown = this.isSelectionShown && !follows && !(selected === view.index && view.skip);
    const shows = move || this.hasSelectionChanged(scene) || staysShown;
    return shows && selected >= 0 ? viewShowing(selected, view, rows) : view;
  }
}
