import type {Node as YogaNode} from 'yoga-layout/load';
import {answersHold, forgetAnswers} from '../closed-form/answers.js';
import {canBeLeaf} from '../closed-form/leaf.js';
import {survey} from '../closed-form/survey.js';
import type {Size} from '../rect.js';
import {MAX_DEPTH} from '../yoga-box.js';
import {ChangeQueue} from './change-queue.js';
import {Claims} from './claims.js';
import {damageNode} from './damage.js';
import {Doubts} from './doubts.js';
import {setStyle} from './edits.js';
import {emptyColumns, fitColumns, isPinned, loosenColumns} from './grid-rows.js';
import {type LayerPlace, Layers} from './layers.js';
import {containerOf, isExpanded, type LayoutBox, type LayoutNode, type NodeTree} from './node.js';
import {Placer} from './place.js';
import {impose} from './restyle.js';
import {Scroll, type ScrollHost} from './scroll.js';
import {Stickies} from './sticky.js';
import {YogaTree} from './yoga-tree.js';

/** A pass settles one level of nested grid rows, or hands one level of boxes to Yoga. */
const MAX_PASSES = 2 * MAX_DEPTH;

/** What layout asks of, and tells, whoever holds the tree. */
export type LayoutHost<Owner> = ScrollHost & {
  /** Rows of the frame need paint. */
  damage(top: number, bottom: number): void;
  /** A box that is watched has a new size. */
  resized(box: LayoutBox<Owner>): void;
  placeOf(layer: LayoutBox<Owner>): LayerPlace;
  /** A layout was cut short, and some boxes may be wrong. */
  unsettled(): void;
};

/** The boxes of one root. It is told of changes through edits.ts, and acts on them in `update`. */
export class LayoutTree<Owner> implements NodeTree {
  readonly stickies = new Stickies();
  private readonly root: LayoutNode;
  private window: Size = {width: 0, height: 0};
  private readonly queue = new ChangeQueue();
  private readonly doubts = new Doubts(node => this.askAgain(node));
  private readonly yoga = new YogaTree(node => this.doubts.refuse(node));
  private readonly placer = new Placer(this.yoga.unsteady);
  private readonly claims = new Claims();
  private readonly layers: Layers;
  private readonly gridRows = new Set<LayoutNode>();
  private readonly scrolls = new Map<LayoutBox, Scroll>();
  private readonly newRows: LayoutNode[] = [];
  private toRepaint: LayoutNode[] = [];

  constructor(
    root: LayoutBox<Owner>,
    private readonly host: LayoutHost<Owner>,
  ) {
    this.root = root as LayoutBox as LayoutNode;
    this.layers = new Layers(layer => host.placeOf(layer as LayoutBox<Owner>));
    this.attached(this.root);
  }

  /** The layers that show, from the lowest up. */
  get shownLayers(): readonly LayoutBox<Owner>[] {
    return this.layers.shown as readonly LayoutBox[] as readonly LayoutBox<Owner>[];
  }

  get viewports(): ReadonlyMap<LayoutBox<Owner>, Scroll> {
    return this.scrolls as Map<LayoutBox<Owner>, Scroll>;
  }

  /** Without `fillsHeight`, the root is as tall as its content. */
  resize(window: Size, fillsHeight: boolean): void {
    this.window = window;
    const height = fillsHeight ? window.height : undefined;
    setStyle(this.root, {flexDirection: 'column', flexShrink: 0, width: window.width, height});
    for (const layer of this.layers.all) this.limitToWindow(layer);
  }

  /** Brings every box's size, place and text up to date. */
  update(): void {
    if (!this.queue.isEmpty) this.layOut();
    this.stickies.arrange();
    this.layers.arrange(this.root.height, this.window);
  }

  /** The Yoga node of a box. From then on, it and its ancestors are always laid out by Yoga. */
  yogaNodeOf(box: LayoutBox): YogaNode | undefined {
    const node = box as LayoutNode;
    if (!node.needsYoga) this.changed(node);
    this.doubts.forget(node);
    node.needsYoga = true;
    this.host.layOut();
    return node.yoga?.node;
  }

  dispose(): void {
    this.detached(this.root);
  }

  attached(node: LayoutNode): void {
    this.claims.areStale = true;
    if (node.tree === undefined) this.adopt(node);
    else this.moved(node);
  }

  detached(node: LayoutNode): void {
    const {children, kind} = node;
    this.claims.areStale = true;
    for (let index = 0; index < children.length; index++) this.detached(children[index]);
    if (node.yoga !== undefined) this.yoga.release(node);
    if (node.needsYoga) this.doubts.forget(node);
    if (node.text === undefined) this.claims.forget(node);
    if (kind === 'layer') {
      damageNode(node);
      this.layers.all.delete(node);
    } else if (kind === 'row') this.gridRows.delete(node);
    else if (kind === 'viewport') this.scrolls.delete(node);
    node.tree = undefined;
    if (node.style.stickyEdge) this.stickies.track(node);
  }

  changed(node: LayoutNode): void {
    this.claims.areStale = true;
    this.queue.add(node);
  }

  retexted(node: LayoutNode): void {
    if (node.needsYoga) this.doubts.textChanged(node);
    this.queue.add(node);
  }

  restyled(node: LayoutNode): void {
    this.claims.areStale = true;
    forgetAnswers(node);
    this.askAgain(node);
    const parent = containerOf(node);
    if (parent) this.queue.add(parent);
    this.claims.track(node);
    this.stickies.track(node);
  }

  shifted(): void {
    this.stickies.isStale = true;
  }

  repaint(node: LayoutNode): void {
    this.queue.add(node);
    this.toRepaint.push(node);
  }

  doubt(node: LayoutNode): void {
    this.doubts.raise(node);
  }

  damage(top: number, bottom: number): void {
    this.host.damage(top, bottom);
  }

  resized(node: LayoutNode): void {
    this.host.resized(node as LayoutBox as LayoutBox<Owner>);
  }

  private adopt(node: LayoutNode): void {
    const {parent, children, kind} = node;
    node.tree = this;
    node.depth = parent === undefined ? 0 : parent.depth + 1;
    node.isNative = parent?.isNative || kind === 'row' || kind === 'layer' || kind === 'viewport';
    if (node.text !== undefined) return;
    for (let index = 0; index < children.length; index++) this.adopt(children[index]);
    survey(node);
    if (kind === 'viewport' || node.style.fillsParent) this.claims.track(node);
    if (node.style.stickyEdge) this.stickies.track(node);
    if (kind === 'row') {
      this.gridRows.add(node);
      this.newRows.push(node);
    } else if (kind === 'viewport')
      this.scrolls.set(node, new Scroll(node, this.host, this.stickies));
    else if (kind === 'layer') {
      this.layers.all.add(node);
      this.limitToWindow(node);
    }
  }

  private moved(node: LayoutNode): void {
    this.yoga.unlink(node);
    for (let outer = node.parent; outer && this.scrolls.size > 0; outer = outer.parent) {
      const scroll = this.scrolls.get(outer);
      if (scroll) scroll.isReordered = true;
    }
  }

  private limitToWindow(layer: LayoutNode): void {
    impose(layer, {maxWidth: this.window.width, maxHeight: this.window.height});
    this.queue.add(layer);
  }

  private askAgain(node: LayoutNode): void {
    this.queue.add(node);
    if (node.yoga?.isLeaf) this.yoga.leafChanged(node, false);
  }

  /** Finds out whether a change inside a node is of any concern to its parent. */
  private readonly refresh = (node: LayoutNode): void => {
    const hasNewFacts =
      (node.text === undefined || node.needsYoga === node.isClosed) && survey(node);
    const keepsItsSize = !hasNewFacts && (isExpanded(node) || answersHold(node));
    if (!keepsItsSize) forgetAnswers(node);
    const parent = containerOf(node);
    if (node.yoga?.isLeaf) {
      this.yoga.leafChanged(node, keepsItsSize);
      // Other children may have made it unfit to be a leaf.
      if (parent && (hasNewFacts || (!node.text && !canBeLeaf(node)))) this.queue.add(parent);
    } else if (parent && !keepsItsSize) {
      this.queue.add(parent);
    }
  };

  private layOut(): void {
    const {queue, yoga, doubts} = this;
    doubts.beginLayout();
    while (this.newRows.length > 0) emptyColumns(this.newRows.pop() as LayoutNode);
    let changed: LayoutNode[] = [];
    let hasYogaRun = false;
    for (let pass = 0; !queue.isEmpty || yoga.isStale; pass++) {
      if (pass === MAX_PASSES) {
        this.host.unsettled();
        break;
      }
      if (this.claims.areStale) this.claims.apply();
      this.takeChanges(changed);
      if (pass === 0 && this.claims.restart(yoga.isStale)) this.takeChanges(changed);
      if (!hasYogaRun && (yoga.isStale || this.hasPinnedRow)) {
        hasYogaRun = true;
        yoga.setRounding(yoga.unsteady.rounded, false);
        for (const row of this.gridRows) loosenColumns(row);
        this.takeChanges(changed);
      }
      if (yoga.isStale) yoga.calculate(this.root, this.layers.all, this.window);
      if (!yoga.isStale && !doubts.hasAny) {
        this.place(changed);
        changed = [];
      }
      yoga.isStale ||= yoga.unsteady.takeNews();
      if (doubts.hasAny) doubts.resolve();
      else if (!yoga.isStale) this.review(hasYogaRun);
    }
    doubts.endLayout();
    if (this.toRepaint.length > 0) {
      for (const node of this.toRepaint) damageNode(node);
      this.toRepaint = [];
    }
    this.stickies.isStale = true;
    for (const scroll of this.scrolls.values()) scroll.settle();
  }

  private get hasPinnedRow(): boolean {
    for (const row of this.gridRows) if (isPinned(row)) return true;
    return false;
  }

  /** Passes each change outwards for as far as it alters a size, and adds the nodes to `changed`. */
  private takeChanges(changed: LayoutNode[]): void {
    const first = changed.length;
    this.queue.drain(this.refresh, changed);
    for (let index = changed.length - 1; index >= first; index--) {
      const node = changed[index];
      if (node.yoga !== undefined || !node.isClosed) this.yoga.sync(node);
    }
  }

  /** `changed` has the deepest first. Placing a node's parent often leaves nothing to do for it. */
  private place(changed: readonly LayoutNode[]): void {
    const {placer, window} = this;
    placer.placeOutermost(this.root, window);
    for (const layer of this.layers.all) placer.placeOutermost(layer, window);
    for (let index = changed.length - 1; index >= 0; index--) {
      const node = changed[index];
      if (node.needsArranging && node.isPlaced) placer.rearrange(node);
    }
  }

  /** Acts on the sizes that a pass has given. Each step waits until those before it are settled. */
  private review(hasYogaRun: boolean): void {
    const {queue, yoga} = this;
    if (hasYogaRun) for (const row of this.gridRows) fitColumns(row);
    if (!queue.isEmpty) return;
    this.claims.review(this.window.width);
    if (hasYogaRun && queue.isEmpty) yoga.setRounding(yoga.unsteady.takeRounding(), true);
  }
}
