import type {LayoutStyle} from '../../layout/layout-style.js';
import type {Size} from '../../layout/rect.js';
import {floorCell} from '../../layout/rounding.js';
import {measureStack} from '../../layout/stack.js';
import {type Measurable, YogaBox} from '../../layout/yoga-box.js';
import {closest, lineage} from './ancestry.js';
import type {ElementNode} from './nodes.js';
import {Unsteady} from './unsteady.js';

/** Text takes no layout props, and ignores any that it is given. */
const NO_STYLE: LayoutStyle = {};

/** So much that a box gives up all the room that is lacking, and its siblings none. */
const YIELDING: LayoutStyle = {flexShrink: 100_000};

/** Yoga finds the baselines of such a box's children by looking inside them, which a leaf forbids. */
const usesBaseline = (node: ElementNode): boolean =>
  !node.isText &&
  (node.props.alignItems === 'baseline' ||
    node.boxes.some(child => child.props.alignSelf === 'baseline'));

/** Whether an element and all in it is a stack. It sums again only what has changed. */
function isStack(node: ElementNode): boolean {
  if (node.text) return true;
  if (node.isExpanded || !node.stack) return false;
  if (node.isSumStale) {
    node.isSumStale = false;
    node.isArrangementStale = true;
    node.isStack =
      node.boxes.every(child => !child.isStacked || isStack(child)) &&
      measureStack(node, node.stack, node.boxes);
  }
  return node.isStack;
}

/**
 * The part of a tree that Yoga sees. Each text and each outermost stack is a leaf. A box that is
 * not a stack, or whose stack does not fit, is expanded into a node with children, and stays so.
 * Nodes are taken at layout, since React may abandon a render.
 */
export class YogaTree {
  readonly unsteady = new Unsteady();
  /** Whether Yoga has work to do. */
  isStale = true;
  /** Leaves in which something has changed. */
  changedStacks: ElementNode[] = [];
  /** Leaves that were given too little room, with the least width that each was offered. */
  private readonly misfits = new Map<ElementNode, number>();
  private readonly unlinked = new Set<ElementNode>();
  private yielding: ReadonlySet<ElementNode> = new Set();

  constructor(private readonly window: {readonly columns: number; readonly rows: number}) {}

  /** Makes an element the root of a Yoga tree. */
  addRoot(node: ElementNode): void {
    node.box = YogaBox.acquire();
    node.isExpanded = true;
    this.restyle(node);
    this.childrenChanged(node);
  }

  restyle(node: ElementNode): void {
    if (node.box) this.setStyle(node, node.box);
    if (!node.text) this.sumChanged(node);
    if (node.props.alignItems === 'baseline') this.childrenChanged(node);
    if (node.props.alignSelf === 'baseline' && node.parentNode)
      this.childrenChanged(node.parentNode);
  }

  /** The grid sets only what is outside a box, so its sums stand. */
  gridStyleChanged(node: ElementNode): void {
    if (node.box) this.setStyle(node, node.box);
  }

  childrenChanged(node: ElementNode): void {
    if (!node.isExpanded) {
      this.sumChanged(node);
      return;
    }
    this.unlinked.add(node);
    this.isStale = true;
  }

  setYielding(nodes: ReadonlySet<ElementNode>): void {
    const before = this.yielding;
    this.yielding = nodes;
    for (const node of [...before, ...nodes]) {
      if (node.box && before.has(node) !== nodes.has(node)) this.setStyle(node, node.box);
    }
  }

  /** Takes account of a text that has been shaped again. */
  textChanged(node: ElementNode, isResized: boolean): void {
    if (node.box?.remeasure()) this.isStale = true;
    if (!node.box && isResized && node.parentNode) this.sumChanged(node.parentNode);
  }

  /** Takes an element's node out of its parent's. */
  unlink(node: ElementNode): void {
    if (node.isLinked && node.box) node.parentNode?.box?.node.removeChild(node.box.node);
    node.isLinked = false;
  }

  /** Gives up the node of an element whose children have given up theirs. */
  release(node: ElementNode): void {
    if (!node.box) return;
    this.unlink(node);
    this.unsteady.remove(node);
    node.box.release();
    node.box = undefined;
  }

  /** Brings the nodes up to date with the elements, whose text must be shaped. */
  sync(): void {
    for (const node of this.changedStacks) {
      if (!node.box || node.isExpanded) continue;
      if (!isStack(node)) this.expand(node);
      else if (node.box.remeasure()) this.isStale = true;
    }
    if (this.unlinked.size === 0) return;
    for (const node of this.unlinked) {
      if (node.isExpanded) this.linkChildren(node, Number.POSITIVE_INFINITY);
      if (node.box && closest(node, usesBaseline)) this.expandWhole(node);
    }
    this.unlinked.clear();
  }

  /** Runs Yoga on the root and the layers. It may leave `isStale` set, to be run again. */
  calculate(root: ElementNode, layers: Iterable<ElementNode>): void {
    this.isStale = false;
    this.unsteady.forget();
    root.box?.node.calculateLayout(undefined, undefined);
    for (const {box} of layers) box?.node.calculateLayout(this.window.columns, this.window.rows);
    this.review();
  }

  /** Acts on what a run, or the placing after it, has shown. */
  review(): void {
    this.expandMisfits();
    if (this.unsteady.takeNews()) this.isStale = true;
  }

  /** Gives texts nodes with Yoga's rounding on or off. `Unsteady` says which, and why. */
  setRounding(nodes: readonly ElementNode[], isOn: boolean): void {
    for (const node of nodes) {
      this.unlink(node);
      node.box?.release();
      node.box = YogaBox.acquire(node.text, isOn);
      this.setStyle(node, node.box);
    }
    for (const parent of new Set(nodes.map(node => node.parentNode))) {
      if (parent) this.linkChildren(parent, Number.POSITIVE_INFINITY);
    }
  }

  /** Says whether a stack's content fits in a size, and if not has it expanded later. */
  fits(node: ElementNode, width: number, isTallEnough: boolean): boolean {
    if (isTallEnough && floorCell(width) >= node.contentWidth) return true;
    this.misfits.set(node, Math.min(width, this.misfits.get(node) ?? width));
    return false;
  }

  private expandMisfits(): void {
    if (this.misfits.size === 0) return;
    for (const [node, width] of this.misfits) this.expand(node, width);
    this.misfits.clear();
  }

  /** Gives an element a Yoga node of its own, for those who want to read one. */
  expose(node: ElementNode): void {
    for (const outer of lineage(node.parentNode).reverse()) this.expand(outer);
  }

  private sumChanged(changed: ElementNode): void {
    let node: ElementNode | undefined = changed;
    for (; node && !node.isExpanded && !node.isSumStale; node = node.parentNode) {
      node.isSumStale = true;
      if (node.box) this.changedStacks.push(node);
    }
  }

  private setStyle(node: ElementNode, box: YogaBox): void {
    let style: LayoutStyle = node.text ? NO_STYLE : node.props;
    if (this.yielding.has(node)) style = {...style, ...YIELDING};
    if (node.gridStyle) style = {...style, ...node.gridStyle};
    if (node.kind === 'layer')
      style = {...style, maxWidth: this.window.columns, maxHeight: this.window.rows};
    box.setStyle(style, node.isShown);
    this.unsteady.checkStyle(node);
    this.isStale = true;
  }

  /** Stacks inside that are wider than `widthLimit` cannot fit either, and are expanded with it. */
  private expand(node: ElementNode, widthLimit = Number.POSITIVE_INFINITY): void {
    if (node.isExpanded || node.isText || !node.box) return;
    node.isExpanded = true;
    node.box.openForChildren();
    this.linkChildren(node, widthLimit);
    this.isStale = true;
  }

  private expandWhole(node: ElementNode): void {
    this.expand(node);
    if (!node.text) for (const child of node.boxes) this.expandWhole(child);
  }

  private linkChildren(parent: ElementNode, widthLimit: number): void {
    let index = 0;
    for (const child of parent.boxes) {
      if (child.kind === 'layer') continue;
      if (!child.isLinked)
        parent.box?.node.insertChild((child.box ?? this.attach(child, widthLimit)).node, index);
      child.isLinked = true;
      index++;
    }
    if (!usesBaseline(parent)) return;
    this.unsteady.addBaseline(parent);
    this.expandWhole(parent);
  }

  private attach(node: ElementNode, widthLimit: number): YogaBox {
    const isLeaf = isStack(node) && node.contentWidth <= widthLimit;
    const box = YogaBox.acquire(node.text ?? (isLeaf ? this.measurable(node) : undefined));
    node.box = box;
    this.setStyle(node, box);
    if (node.text || isLeaf) return box;
    node.isExpanded = true;
    this.linkChildren(node, widthLimit);
    return box;
  }

  private measurable(node: ElementNode): Measurable {
    return {
      measure: (width, height): Size => {
        // Too little height does not change the sum, unless it leaves a box inside with none.
        this.fits(node, width, height > node.deepestInset || node.childNodes.length === 0);
        return {width: node.contentWidth, height: node.contentHeight};
      },
    };
  }
}
