import type {ReactElement} from 'react';
import {clamp} from '../../layout/rect.js';
import {clipOf, originOf} from '../../layout/tree/index.js';
import {isDisplayed, pathOf} from '../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import {findMatch, type LazyContent, lazyContents, rectOfMatch} from '../find/matches.js';
import {countIn, WORDS} from '../find/pattern.js';
import {elementAt} from '../input/focus/view-state.js';
import type {Root} from '../root/root.js';
import type {LazyView} from './context.js';
import {Errand, type Progress} from './errand.js';
import {type Group, groupItems, pathToItem} from './groups.js';
import {countUnchanged, type LazyItems} from './items.js';
import {bringToTop, viewsAround} from './scroll-to.js';
import {ItemWindow, type Place} from './window.js';

/** Where the view was, and what had focus, by item: rows and children differ once others are mounted. */
export type SavedPlace = {
  readonly top: Place | undefined;
  readonly focus: {readonly index: number; readonly path: readonly number[]} | undefined;
};

type Draft = {readonly children: readonly ReactElement[]; commit(node: ElementNode): void};

/** What a `LazyColumn` keeps between renders. Without a `view`, it mounts every item. */
export class Column implements LazyContent {
  private node: ElementNode | undefined;
  private groups: readonly Group[] = [];
  private readonly window: ItemWindow | undefined;
  private readonly errand: Errand;
  private destination = 0;

  constructor(
    private readonly root: Root,
    view: LazyView | undefined,
    public items: LazyItems,
    render: () => void,
  ) {
    this.window = view && new ItemWindow(root, view, render);
    this.errand = new Errand(root.frames);
  }

  get topIndex(): number {
    const {node, errand} = this;
    if (errand.isUnderWay || !node) return this.destination;
    this.root.tree.layOut();
    const {top} = clipOf(node.box);
    return top < originOf(node.box).y ? -1 : this.indexAt(top);
  }

  draft(items: LazyItems): Draft {
    const draft = this.window?.draft(items);
    const groups = draft ? [] : groupItems(items, this.groups, countUnchanged(items, this.items));
    return {
      children: draft?.children ?? groups.map(({element}) => element),
      commit: node => {
        [this.node, this.items, this.groups] = [node, items, groups];
        lazyContents.set(node, this);
        if (draft) this.window?.commit(draft);
        const place = draft?.place;
        if (place && !this.errand.isUnderWay && !viewsAround(node)[0]?.scroll?.isSticking)
          this.goTo(place.index, item => this.showRow(item, place.row));
      },
    };
  }

  /** Follows layouts and focus. The result stops that. */
  watch(): () => void {
    const {root, window} = this;
    if (!window) return () => {};
    const stops = [
      root.frames.laidOut.subscribe(() => {
        if (!this.node?.tree) return;
        this.errand.pursue();
        window.update(this.node);
      }),
      // Two Tabs may come with no frame between them.
      root.interaction.focus.changed.subscribe(() => this.node?.tree && window.repin(this.node)),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }

  elementOf(index: number): ElementNode | undefined {
    const {node, window} = this;
    if (!node) return undefined;
    return window ? window.elementOf(node, index) : elementAt(node, pathToItem(this.groups, index));
  }

  mount(...indexes: number[]): void {
    if (this.node) this.window?.visit(this.node, indexes);
  }

  indexAt(y: number): number {
    return (this.node && this.window?.placeAt(this.node, y).index) ?? 0;
  }

  scrollToItem(index: number, skipped: string | undefined): void {
    if (!this.window) return;
    const words = countIn(WORDS, skipped ?? '');
    this.goTo(index, item => {
      const word = skipped === undefined ? undefined : findMatch(item, WORDS, words);
      if (word === 'waiting') return word;
      return word ? bringToTop(item, rectOfMatch(word).top) : this.showRow(item, 0);
    });
    this.root.requestFrame();
  }

  save(): SavedPlace {
    const {node, window, items} = this;
    const {element} = this.root.interaction.focus;
    const index = node && window?.indexOf(node, element);
    const item = index === undefined ? undefined : this.elementOf(index);
    const path = item && element && pathOf(element).slice(pathOf(item).length);
    const top = window?.top;
    return {
      top: top && top.row >= 0 && top.index < items.count ? top : undefined,
      focus: index !== undefined && path ? {index, path} : undefined,
    };
  }

  restore({top, focus}: SavedPlace): void {
    if (!top && !focus) return;
    const indexes = [top, focus].flatMap(place => place?.index ?? []);
    this.errand.start(() => {
      if (indexes.some(index => index >= this.items.count)) return 'there';
      this.mount(...indexes);
      const [first, last = first] = indexes.map(index => this.elementOf(index));
      if (!first || indexes.some(index => !this.elementOf(index))) return 'waiting';
      const target = focus && last && elementAt(last, focus.path);
      if (target?.isInteractive) this.root.interaction.focus.set(target, false);
      return top ? this.showRow(first, top.row) : 'there';
    });
  }

  private goTo(wanted: number, show: (item: ElementNode) => Progress): void {
    this.destination = wanted;
    this.errand.start(() => {
      const {count} = this.items;
      if (count === 0) return 'there';
      const index = clamp(Math.floor(wanted) || 0, 0, count - 1);
      const item = this.elementOf(index);
      if (!item) this.mount(index);
      return item && isDisplayed(item) ? show(item) : 'waiting';
    });
  }

  private showRow(item: ElementNode, row: number): Progress {
    return bringToTop(item, originOf(item.box).y + clamp(row, 0, item.box.height - 1));
  }
}
