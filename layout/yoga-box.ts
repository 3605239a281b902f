import {
  Display,
  Edge,
  ExperimentalFeature,
  FlexDirection,
  MeasureMode,
  type Node,
} from 'yoga-layout/load';
import {borderInsets, type Insets, type LayoutStyle, NO_INSETS} from './layout-style.js';
import type {Size} from './rect.js';
import {snapToCell} from './rounding.js';
import {Yoga} from './yoga.js';
import {type Setter, yogaSetters} from './yoga-setters.js';

/**
 * Yoga overflows its WebAssembly stack between 400 and 600 levels, and then fails for every tree in
 * the process. Deeper trees are refused before it sees them.
 */
export const MAX_DEPTH = 256;

const MAX_POOLED = 2048;
const MAX_ANSWERS = 8;

/** Content that Yoga asks for its size, offering room that may be `Infinity`. */
export type Measurable = {measure(width: number, height: number): Size};

/** What Yoga was told when it asked for a size. It ignores the width if it had fixed that itself. */
type Answer = {readonly offered: number; readonly isFixed: boolean; readonly size: Size};
type Setting = {readonly set: Setter; readonly value: unknown};

const config = Yoga.Config.create();
config.setPointScaleFactor(0);
// Otherwise a percentage basis keeps its first value when the parent is resized.
config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);

/** With rounding on, as Ink has it, Yoga reuses a measurement for any width that rounds alike. */
const roundingConfig = Yoga.Config.create();

const roomOf = (size: number, mode: MeasureMode): number =>
  mode === MeasureMode.Undefined ? Number.POSITIVE_INFINITY : snapToCell(size);

const NO_SETTINGS: readonly Setting[] = [];
const boxPool: YogaBox[] = [];
const leafPool: YogaBox[] = [];
let liveCount = 0;

/** The number of Yoga nodes that mounted elements hold, across all roots. */
export const liveYogaNodes = (): number => liveCount;

/** A Yoga node that knows what it was last told, so as to cross into WebAssembly seldom. */
export class YogaBox {
  readonly node: Node;
  private settings = NO_SETTINGS;
  private insets: Insets = NO_INSETS;
  private isShown = true;
  private content: Measurable | undefined;
  private answers: Answer[] = [];
  private leastHeight = Number.POSITIVE_INFINITY;

  private constructor(readonly isRounding: boolean) {
    this.node = Yoga.Node.create(isRounding ? roundingConfig : config);
    this.node.setFlexDirection(FlexDirection.Row);
    this.node.setFlexShrink(1);
  }

  /** A box for children, or with `content` a leaf. It keeps an old style until it is given one. */
  static acquire(content?: Measurable, isRounding = false): YogaBox {
    const leaf = content && !isRounding ? leafPool.pop() : undefined;
    const box = isRounding ? new YogaBox(true) : (leaf ?? boxPool.pop() ?? new YogaBox(false));
    if (content && !leaf) {
      box.node.setMeasureFunc((width, widthMode, height, heightMode) =>
        box.answer(
          roomOf(width, widthMode),
          widthMode === MeasureMode.Exactly,
          roomOf(height, heightMode),
        ),
      );
    }
    box.content = content;
    liveCount++;
    return box;
  }

  /** Gives up a box that has neither a parent nor children. */
  release(): void {
    const pool = this.content ? leafPool : boxPool;
    this.content = undefined;
    this.forgetAnswers();
    liveCount--;
    if (pool.length < MAX_POOLED && !this.isRounding) {
      pool.push(this);
      return;
    }
    this.node.unsetMeasureFunc();
    this.node.free();
  }

  /** Turns a leaf into a box for children. */
  openForChildren(): void {
    this.markDirty();
    this.node.unsetMeasureFunc();
    this.content = undefined;
  }

  /** Applies the layout props among `style`'s. */
  setStyle(style: LayoutStyle, isShown: boolean): void {
    const {node, settings: old} = this;
    let settings: Setting[] | undefined;
    for (const key in style) {
      const set = yogaSetters.get(key);
      const value = set && style[key as keyof LayoutStyle];
      if (!set || value === undefined || value === null) continue;
      settings ??= [];
      settings.push({set, value});
      if (!old.some(setting => setting.set === set && setting.value === value)) set(node, value);
    }
    for (const {set} of old) {
      if (!settings?.some(setting => setting.set === set)) set(node, undefined);
    }
    this.settings = settings ?? NO_SETTINGS;
    this.setInsets(borderInsets(style));
    if (isShown !== this.isShown) node.setDisplay(isShown ? Display.Flex : Display.None);
    this.isShown = isShown;
  }

  /** Marks a leaf dirty, unless its new content gives every answer that Yoga has cached. */
  remeasure(): boolean {
    const {answers, content} = this;
    const holds = ({offered, isFixed, size}: Answer): boolean => {
      const now = content?.measure(offered, this.leastHeight);
      return now?.height === size.height && (isFixed || now.width === size.width);
    };
    if (answers.length <= MAX_ANSWERS && answers.every(holds)) return false;
    this.markDirty();
    return true;
  }

  /** Whether a leaf was measured at some other width that rounds to the same cell as this one. */
  wasMeasuredNear(width: number): boolean {
    const own = snapToCell(width);
    return this.answers.some(
      ({offered}) => offered !== own && Math.round(offered) === Math.round(own),
    );
  }

  /** Empties the cache of a box that has children, which takes a change of style. */
  forgetLayout(): void {
    const grow = this.node.getFlexGrow();
    this.node.setFlexGrow(grow + 1);
    this.node.setFlexGrow(grow);
  }

  /** Empties a leaf's cache. */
  markDirty(): void {
    this.forgetAnswers();
    this.node.markDirty();
  }

  private setInsets(insets: Insets): void {
    if (insets === this.insets) return;
    this.insets = insets;
    this.node.setBorder(Edge.Left, insets.left);
    this.node.setBorder(Edge.Top, insets.top);
    this.node.setBorder(Edge.Right, insets.right);
    this.node.setBorder(Edge.Bottom, insets.bottom);
  }

  private forgetAnswers(): void {
    this.answers = [];
    this.leastHeight = Number.POSITIVE_INFINITY;
  }

  private answer(offered: number, isFixed: boolean, height: number): Size {
    this.leastHeight = Math.min(this.leastHeight, height);
    const size = this.content?.measure(offered, height) ?? {width: 0, height: 0};
    const {answers} = this;
    const isKnown = answers.some(old => old.offered === offered && old.isFixed === isFixed);
    if (!isKnown && answers.length <= MAX_ANSWERS) answers.push({offered, isFixed, size});
    return size;
  }
}
