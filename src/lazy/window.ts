import {clipOf, originOf} from '../../layout/tree/index.js';
import {closest, isDisplayed} from '../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import type {Root} from '../root/root.js';
import type {LazyView} from './context.js';
import {countUnchanged, type LazyItems} from './items.js';
import {hullOf, isEmpty, nearView} from './near.js';
import {Pins} from './pins.js';
import {
  estimateHeights,
  firstPlan,
  NOTHING,
  nextPlan,
  type Plan,
  type Rendering,
  renderPlan,
} from './plan.js';
import {viewsAround} from './scroll-to.js';

/** A row of an item. It is negative above the first item, and `index` is the count below the last. */
export type Place = {readonly index: number; readonly row: number};

/** A rendering, and where the view must go if the items have changed under it. */
export type Draft = Rendering & {readonly place?: Place};

/** A column inside an item of another is mounted with that item, if it has at most so many of its own. */
const SMALL = 32;

const isSameList = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

/** Decides, after each layout, which items of a column in a ScrollView are mounted. */
export class ItemWindow {
  /** What was at the top of the view after the last layout. */
  top: Place = {index: 0, row: 0};
  private shown: Rendering | undefined;
  /** What the next render is to show, unless the items are new. */
  private plan: Plan | undefined;
  private readonly pins = new Pins();
  private visited: readonly number[] = [];
  private tries = {frame: -1, count: 0};

  constructor(
    private readonly root: Root,
    private readonly view: LazyView,
    private readonly render: () => void,
  ) {}

  /** For React's render, which may be thrown away, so it changes nothing. */
  draft(items: LazyItems): Draft {
    const {plan: old, shown, top} = this;
    let plan = old ?? firstPlan(items, this.root.tree.columns);
    let place: Place | undefined;
    if (old && old.items !== items) {
      const isInView = !isEmpty(old.near) && top.index < old.items.count;
      const isAffected = isInView && countUnchanged(items, old.items) <= top.index;
      const index = isAffected ? items.follow?.(old.items, top.index) : undefined;
      plan = nextPlan(old, items, (index ?? top.index) - top.index);
      const hasMoved = index !== top.index || countUnchanged(items, old.items) < top.index;
      if (index !== undefined && top.row >= 0 && hasMoved) place = {index, row: top.row};
    }
    if (this.isWhole(items)) plan = {...plan, near: {start: 0, end: items.count}};
    return {...renderPlan(plan, shown), place};
  }

  commit(draft: Draft): void {
    const by = draft.plan.shift - (this.shown?.plan.shift ?? 0);
    this.top = {...this.top, index: this.top.index + by};
    this.shown = draft;
    this.plan = draft.plan;
  }

  elementOf(column: ElementNode, index: number): ElementNode | undefined {
    return column.box.children[this.shown?.slots.get(index) ?? -1]?.owner;
  }

  /** The mounted item that an element is in. */
  indexOf(column: ElementNode, inner: ElementNode | undefined): number | undefined {
    const item = closest(inner, node => node.parentNode === column);
    const slot = item && column.box.children.indexOf(item.box);
    for (const [index, at] of item ? (this.shown?.slots ?? []) : []) if (at === slot) return index;
    return undefined;
  }

  /** What is on a row of the frame. */
  placeAt(column: ElementNode, y: number): Place {
    const row = y - originOf(column.box).y;
    if (!this.shown) return {index: 0, row};
    this.measure(column, this.shown.plan);
    const {heights} = this.shown.plan;
    const index = heights.indexAt(row);
    return {index, row: row - heights.before(index)};
  }

  /** Has some items mounted, wherever the view is, until others are asked for. */
  visit(column: ElementNode, indexes: readonly number[]): void {
    this.visited = indexes;
    this.repin(column);
  }

  repin(column: ElementNode): void {
    const {plan} = this;
    if (!plan || this.isWhole(plan.items)) return;
    const focused = this.indexOf(column, this.root.interaction.focus.element);
    const pinned = this.pins
      .of(plan.items, column, focused)
      .concat(this.visited.filter(index => index < plan.items.count));
    if (!isSameList(pinned, plan.pinned)) this.adopt({...plan, pinned});
  }

  update(column: ElementNode): void {
    if (!this.plan || !isDisplayed(column)) return;
    const clip = clipOf(column.box);
    this.top = this.placeAt(column, clip.top);
    if (this.isWhole(this.plan.items)) return;
    this.repin(column);
    const {plan, top} = this;
    const width = column.box.width || plan.width;
    const heights = width === plan.width ? plan.heights : estimateHeights(plan.items, width);
    if (heights !== plan.heights) this.measure(column, {...plan, heights});

    const frame = this.root.frames.count;
    const tries = this.tries.frame === frame ? this.tries.count : 0;
    const row = heights.before(top.index) + top.row;
    const near = nearView(plan.near, heights, row, row + clip.bottom - clip.top, tries);
    const {current: selection} = this.view.selection;
    const dragged = selection === 'dragging' ? hullOf(plan.near, near) : NOTHING;
    const held = selection === 'none' ? NOTHING : hullOf(plan.held, dragged);
    const isHeldAlike = held === plan.held || (isEmpty(held) && isEmpty(plan.held));
    if (near === plan.near && heights === plan.heights && isHeldAlike) return;
    if (near !== plan.near) this.tries = {frame, count: tries + 1};
    // End goes to where the end is thought to be, and should get to where it is.
    for (const view of viewsAround(column)) view.scroll?.holdEnd();
    this.adopt({...plan, width, heights, near, held});
  }

  private isWhole(items: LazyItems): boolean {
    return this.view.isNested && items.count <= SMALL;
  }

  private adopt(plan: Plan): void {
    this.plan = plan;
    this.render();
  }

  /** An item that is unmounted later then leaves a gap of just its height. */
  private measure({box}: ElementNode, {heights}: Plan): void {
    const wrong: [number, number][] = [];
    this.shown?.slots.forEach((slot, index) => {
      const {height} = box.children[slot];
      if (height !== heights.amountOf(index)) wrong.push([index, height]);
    });
    if (wrong.length > 0) heights.correct(wrong);
  }
}
