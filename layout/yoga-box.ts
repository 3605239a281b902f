import {Display, Edge, FlexDirection, MeasureMode, type Node} from 'yoga-layout/load';
import {EXACT_HEIGHT, EXACT_WIDTH} from './closed-form/terms.js';
import {snapToCell} from './ink-rounding/cells.js';
import type {Size} from './rect.js';
import {UNBOUNDED} from './style/axis.js';
import type {FlexStyle} from './style/flex-style.js';
import type {LayoutProps} from './style/layout-style.js';
import {PLAIN_STYLE} from './style/shared-styles.js';
import {yogaSetters} from './style/yoga-setters.js';
import {createYogaNode} from './yoga.js';

/**
 * Yoga overflows its WebAssembly stack between 400 and 600 levels, and then fails for every tree in
 * the process. Deeper trees are refused before it sees them.
 */
export const MAX_DEPTH = 256;

const MAX_POOLED = 2048;

/** Gives a leaf's size inside its padding, for an offer of room. */
export type Measure = (width: number, height: number, terms: number) => Size;

const roomOf = (size: number, mode: MeasureMode): number =>
  mode === MeasureMode.Undefined ? UNBOUNDED : snapToCell(size);

const NO_SIZE: Size = {width: 0, height: 0};
const boxPool: YogaBox[] = [];
const leafPool: YogaBox[] = [];
let liveCount = 0;
/** What a measure function threw during the run that is under way. */
let failure: {readonly error: unknown} | undefined;

/** The number of Yoga nodes that mounted elements hold, across all roots. */
export const liveYogaNodes = (): number => liveCount;

/** A Yoga node that knows what it was last told, so as to cross into WebAssembly seldom. */
export class YogaBox {
  private static wiper: YogaBox | undefined;
  readonly node: Node;
  parent: YogaBox | undefined = undefined;
  /** Whether it is inside a box that aligns baselines, or is one. */
  isInBaseline = false;
  private style = PLAIN_STYLE;
  private isShown = true;
  private measure: Measure | undefined = undefined;

  private constructor(
    readonly isLeaf: boolean,
    readonly isRounding: boolean,
  ) {
    this.node = createYogaNode(isRounding);
    this.node.setFlexDirection(FlexDirection.Row);
    this.node.setFlexShrink(1);
    if (isLeaf) this.node.setMeasureFunc(this.answer.bind(this));
  }

  /** A box for children, or with `measure` a leaf. It keeps an old style until it is given one. */
  static acquire(parent: YogaBox | undefined, measure?: Measure, isRounding = false): YogaBox {
    // A used node remembers which line it was wrapped onto, and a search for a baseline reads that.
    const pooled =
      isRounding || parent?.isInBaseline ? undefined : (measure ? leafPool : boxPool).pop();
    const box = pooled ?? new YogaBox(measure !== undefined, isRounding);
    box.measure = measure;
    box.isInBaseline = false;
    liveCount++;
    return box;
  }

  /** Gives up a box that has no children. */
  release(): void {
    const pool = this.isLeaf ? leafPool : boxPool;
    YogaBox.wiper ??= new YogaBox(false, false);
    // Yoga wipes a node's last layout only as it leaves a parent, and baselines would read it.
    if (!this.parent) this.linkInto(YogaBox.wiper, 0);
    this.unlink();
    this.measure = undefined;
    liveCount--;
    if (pool.length < MAX_POOLED && !this.isRounding) {
      pool.push(this);
      return;
    }
    this.node.unsetMeasureFunc();
    this.node.free();
  }

  linkInto(parent: YogaBox, index: number): void {
    parent.node.insertChild(this.node, index);
    this.parent = parent;
  }

  unlink(): void {
    this.parent?.node.removeChild(this.node);
    this.parent = undefined;
  }

  /** Returns whether anything was new. */
  setStyle(style: FlexStyle, isShown: boolean): boolean {
    const {node, style: old} = this;
    if (style === old && isShown === this.isShown) return false;
    for (const name in old.props)
      if (!(name in style.props)) yogaSetters.get(name)?.(node, undefined);
    for (const name in style.props) {
      const value = style.props[name as keyof LayoutProps];
      if (value !== old.props[name as keyof LayoutProps]) yogaSetters.get(name)?.(node, value);
    }
    if (style.borders !== old.borders) {
      node.setBorder(Edge.Left, style.borders.left);
      node.setBorder(Edge.Top, style.borders.top);
      node.setBorder(Edge.Right, style.borders.right);
      node.setBorder(Edge.Bottom, style.borders.bottom);
    }
    if (isShown !== this.isShown) node.setDisplay(isShown ? Display.Flex : Display.None);
    this.style = style;
    this.isShown = isShown;
    return true;
  }

  /** Lays out the tree that this is the root of. */
  calculate(width: number | undefined, height: number | undefined): void {
    this.node.calculateLayout(width, height);
    const thrown = failure;
    failure = undefined;
    if (thrown) throw thrown.error;
  }

  /** Empties the cache of any box, which for one with children takes a change of style. */
  forgetLayout(): void {
    const grow = this.node.getFlexGrow();
    this.node.setFlexGrow(grow + 1);
    this.node.setFlexGrow(grow);
  }

  /** Empties a leaf's cache. */
  markDirty(): void {
    this.node.markDirty();
  }

  /**
   * A throw through WebAssembly leaves its stack unwound only in part, and every root in the process
   * shares that stack. So it is held until the run has ended.
   */
  private answer(width: number, across: MeasureMode, height: number, down: MeasureMode): Size {
    const terms =
      (across === MeasureMode.Exactly ? EXACT_WIDTH : 0) |
      (down === MeasureMode.Exactly ? EXACT_HEIGHT : 0);
    try {
      return this.measure?.(roomOf(width, across), roomOf(height, down), terms) ?? NO_SIZE;
    } catch (error) {
      failure ??= {error};
      return NO_SIZE;
    }
  }
}
