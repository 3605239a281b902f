import {forgetAnswers} from '../closed-form/answers.js';
import {canBeLeaf, measureLeaf} from '../closed-form/leaf.js';
import {EXACT_WIDTH} from '../closed-form/terms.js';
import {Unsteady} from '../ink-rounding/unsteady.js';
import type {Size} from '../rect.js';
import {type Measure, YogaBox} from '../yoga-box.js';
import {containerOf, isExpanded, type LayoutNode} from './node.js';

/** Yoga finds the baselines of such a box's children by looking inside them, which a leaf forbids. */
const usesBaseline = ({style, children}: LayoutNode): boolean =>
  style.props.alignItems === 'baseline' ||
  children.some(child => child.style.props.alignSelf === 'baseline');

/**
 * The part of a tree that Yoga sees: each box that has no closed form, and so its ancestors too. Their
 * other children are leaves. Nodes are taken at layout, since React may abandon a render.
 */
export class YogaTree {
  readonly unsteady = new Unsteady();
  /** Whether Yoga has work to do. */
  isStale = false;

  /** `refuse` is told of a box that turns out not to behave as a leaf. */
  constructor(private readonly refuse: (node: LayoutNode) => void) {}

  /** Brings Yoga up to date with a changed node. Call it for the outer ones first. */
  sync(node: LayoutNode): void {
    if (!containerOf(node)) {
      if (node.isClosed) this.release(node);
      else if (!node.yoga) this.acquire(node, false);
      this.restyle(node);
    }
    if (isExpanded(node)) this.linkChildren(node);
  }

  /** Takes account of a leaf whose content has changed. */
  leafChanged(node: LayoutNode, keepsItsSize: boolean): void {
    if (keepsItsSize) {
      this.unsteady.checkText(node);
      this.isStale ||= this.unsteady.takeNews();
    } else {
      node.yoga?.markDirty();
      this.isStale = true;
    }
  }

  /** Takes a node out of its parent's, as it moves or leaves. */
  unlink(node: LayoutNode): void {
    if (!node.yoga?.parent) return;
    node.yoga.unlink();
    this.isStale = true;
  }

  /** Gives up the Yoga nodes of a node and of all in it, apart from layers. */
  release(node: LayoutNode): void {
    if (!node.yoga) return;
    if (isExpanded(node)) {
      for (const child of node.children) if (child.kind !== 'layer') this.release(child);
    }
    this.unlink(node);
    this.unsteady.remove(node);
    node.yoga.release();
    node.yoga = undefined;
    // What it told Yoga is not all that the closed form would have asked.
    forgetAnswers(node);
    node.needsArranging = true;
  }

  /** Runs Yoga on the root and the layers. It may leave `isStale` set, to be run again. */
  calculate(root: LayoutNode, layers: Iterable<LayoutNode>, window: Size): void {
    this.isStale = false;
    this.unsteady.forget();
    root.yoga?.calculate(undefined, undefined);
    for (const {yoga} of layers) yoga?.calculate(window.width, window.height);
    this.isStale = this.unsteady.takeNews();
  }

  /** Gives texts nodes with Yoga's rounding on or off. `Unsteady` says which, and why. */
  setRounding(texts: readonly LayoutNode[], isOn: boolean): void {
    for (const node of texts) {
      node.yoga?.release();
      this.acquire(node, true, isOn);
    }
    for (const parent of new Set(texts.map(node => node.parent))) {
      if (parent) this.linkChildren(parent);
    }
  }

  private acquire(node: LayoutNode, isLeaf: boolean, isRounding = false): YogaBox {
    forgetAnswers(node);
    node.yoga = YogaBox.acquire(
      containerOf(node)?.yoga,
      isLeaf ? this.measureOf(node) : undefined,
      isRounding,
    );
    node.needsArranging = true;
    this.unsteady.checkStyle(node);
    this.isStale = true;
    return node.yoga;
  }

  private restyle(node: LayoutNode): void {
    if (!node.yoga?.setStyle(node.style, node.isShown)) return;
    this.unsteady.checkStyle(node);
    this.isStale = true;
  }

  private linkChildren(parent: LayoutNode): void {
    const box = parent.yoga as YogaBox;
    const isBaseline = usesBaseline(parent);
    this.unsteady.setBaseline(parent, isBaseline);
    box.isInBaseline = isBaseline || box.parent?.isInBaseline === true;
    let index = 0;
    for (const child of parent.children) {
      if (child.kind === 'layer') continue;
      const isLeaf = child.text !== undefined || (!box.isInBaseline && canBeLeaf(child));
      if (child.yoga && child.yoga.isLeaf !== isLeaf) this.release(child);
      const isNew = !child.yoga;
      const own = child.yoga ?? this.acquire(child, isLeaf);
      this.restyle(child);
      if (!own.parent) own.linkInto(box, index);
      index++;
      if (!isLeaf && (isNew || own.isInBaseline !== box.isInBaseline)) this.linkChildren(child);
    }
  }

  private measureOf(node: LayoutNode): Measure {
    const {text} = node;
    if (!text) {
      return (width, height, terms) => {
        const size = measureLeaf(node, width, height, terms);
        if (!size) this.refuse(node);
        return size ?? {width: 0, height: 0};
      };
    }
    return (width, _height, terms) => {
      this.unsteady.checkWidth(node, width);
      text.measure(width, (terms & EXACT_WIDTH) !== 0);
      const size = {width: text.width, height: text.height};
      this.unsteady.checkText(node);
      return size;
    };
  }
}
