import type {Rect} from '../../layout/rect.js';
import {internGeneration, trimInterned} from '../../layout/text/interned.js';
import {RowDamage} from '../screen/row-damage.js';
import {containerOf} from './geometry.js';
import {arrangeLayers} from './layers.js';
import {runLayout} from './layout-pass.js';
import {ElementNode, type HostNode} from './nodes.js';
import type {TextSettings} from './text-content.js';
import {YogaTree} from './yoga-tree.js';

export type TreeObserver = {
  /** React has changed the tree. Layout effects have not run yet. */
  committed(): void;
  /** Something other than React has changed what the tree shows. */
  changed(): void;
};

export type TreeOptions = TextSettings & {
  /** Whom the tree's work is done for. */
  readonly owner: object;
  readonly observer: TreeObserver;
};

let layoutsUnderWay = 0;

/** The elements of one root, with what is stale about them. Layout waits until it is asked for. */
export class Tree {
  readonly root = new ElementNode('root', {});
  readonly owner: object;
  readonly observer: TreeObserver;
  readonly settings: TextSettings;
  readonly yoga = new YogaTree(this);
  readonly damage = new RowDamage();
  columns = 0;
  rows = 0;
  /** The generation of interned ids that the shaped text holds. */
  generation = internGeneration();
  /** Areas painted in inverse over everything: the text selection. */
  highlights: readonly Rect[] = [];
  shownLayers: readonly ElementNode[] = [];

  readonly layers = new Set<ElementNode>();
  readonly gridRows = new Set<ElementNode>();
  readonly viewports = new Set<ElementNode>();
  /** Static elements with children that have not been printed. */
  readonly unprinted = new Set<ElementNode>();
  /** Elements that take focus or input. */
  readonly interactive = new Set<ElementNode>();
  hasInteractionChanged = false;

  private isLayingOut = false;
  private stale: ElementNode[] = [];

  constructor({owner, observer, palette, ambiguousWidth}: TreeOptions) {
    this.owner = owner;
    this.observer = observer;
    this.settings = {palette, ambiguousWidth};
    this.root.tree = this;
    this.yoga.addRoot(this.root);
  }

  /** The frame's height: the root's, or more if a layer hangs below it. */
  get height(): number {
    let {height} = this.root;
    for (const layer of this.shownLayers) height = Math.max(height, layer.top + layer.height);
    return height;
  }

  resize(columns: number, rows: number, fillsHeight: boolean): void {
    this.columns = columns;
    this.rows = rows;
    const height = fillsHeight ? rows : undefined;
    this.root.props = {flexDirection: 'column', flexShrink: 0, width: columns, height};
    for (const node of [this.root, ...this.layers]) this.yoga.restyle(node);
  }

  /** Call it once React has unmounted everything. */
  dispose(): void {
    this.yoga.release(this.root);
  }

  /** Takes account of a child that has come, gone, moved or been hidden. */
  childChanged(parent: ElementNode, child: HostNode): void {
    parent.isReachStale = true;
    // Yoga sees no change in a layer's parent, but its index of children is out by one.
    if (child instanceof ElementNode && child.kind === 'layer') this.contentChanged(parent);
    this.yoga.childrenChanged(parent);
  }

  contentChanged(node: ElementNode): void {
    if (node.isContentStale) return;
    node.isContentStale = true;
    this.stale.push(node);
    this.damageNode(node);
  }

  /** Marks the rows that an element covers, where it was last placed, as needing paint. */
  damageNode(node: ElementNode): void {
    if (!node.isPlaced) return;
    let top = node.top + node.reachTop;
    let bottom = node.top + node.reachBottom;
    for (let parent = containerOf(node); parent; parent = containerOf(parent)) {
      top -= parent.offsetY;
      bottom -= parent.offsetY;
      if (parent.clipsY) {
        top = Math.max(top, 0);
        bottom = Math.min(bottom, parent.height);
      }
      top += parent.top;
      bottom += parent.top;
    }
    this.damage.add(top, bottom);
  }

  /** Brings every element's size, place and text up to date. Runs `transform` and `draw` props. */
  layOut(): void {
    if (this.isLayingOut || !this.root.box) return;
    if (layoutsUnderWay === 0) trimInterned();
    this.isLayingOut = true;
    layoutsUnderWay++;
    try {
      if (this.generation !== internGeneration()) this.renewContent();
      const {stale, yoga} = this;
      if (stale.length > 0 || yoga.isStale || yoga.changedStacks.length > 0) {
        this.stale = [];
        runLayout(this, stale);
      }
      if (this.layers.size + this.shownLayers.length > 0) this.shownLayers = arrangeLayers(this);
    } finally {
      this.isLayingOut = false;
      layoutsUnderWay--;
    }
  }

  private renewContent(): void {
    this.generation = internGeneration();
    const pending = [this.root];
    for (const node of pending) {
      if (node.text || node.drawing) this.contentChanged(node);
      if (!node.isText) for (const child of node.boxes) pending.push(child);
    }
  }
}
