import type {Node as YogaNode} from 'yoga-layout';
import {borderInsets, type Insets, type LayoutStyle, NO_INSETS} from '../../layout/layout-style.js';
import {PLAIN_STACK, type StackStyle, stackStyleOf} from '../../layout/stack-style.js';
import {type CellStyle, PLAIN} from '../../layout/text/cell-style.js';
import type {YogaBox} from '../../layout/yoga-box.js';
import type {Drawing} from './drawing.js';
import {boxColorsOf, cellStyleOf, type HostProps} from './props.js';
import type {Scroll} from './scroll.js';
import type {TextContent} from './text-content.js';
import type {Tree} from './tree.js';

/** A `span` is text inside text. A `layer` is laid out by itself and painted over the rest. */
export type ElementKind =
  'root' | 'box' | 'row' | 'viewport' | 'static' | 'layer' | 'text' | 'span';

export type HostNode = ElementNode | StringNode;

export class StringNode {
  parentNode: ElementNode | undefined = undefined;
  isHidden = false;
  /** Whether it is, or is inside, a grid row, a layer or a viewport, where no Ink app can be. */
  isNative = false;

  constructor(public nodeValue: string) {}

  get nodeName(): '#text' {
    return '#text';
  }
}

/** For a long list of children: how far down any up to each reaches, and any from it begins. */
export type RowIndex = {readonly bottoms: number[]; readonly tops: number[]};

const wholeCells = (offset: number | undefined): number =>
  Number.isFinite(offset) ? Math.trunc(offset ?? 0) : 0;

/** An element. Refs hand it out, so the fields that Ink's `DOMElement` has bear Ink's names. */
export class ElementNode {
  parentNode: ElementNode | undefined = undefined;
  readonly childNodes: HostNode[] = [];
  /** Set while the element is mounted. */
  tree: Tree | undefined = undefined;
  /** Hidden by Suspense or Activity. */
  isHidden = false;
  /** Whether it is, or is inside, a grid row, a layer or a viewport, where no Ink app can be. */
  isNative = false;

  /** Its Yoga node. An element inside a stack has none. */
  box: YogaBox | undefined = undefined;
  /** Whether that node is in its parent's. */
  isLinked = false;
  /** Whether its children have Yoga nodes too. */
  isExpanded = false;
  isStack = false;
  contentWidth = 0;
  contentHeight = 0;
  deepestInset = 0;

  text: TextContent | undefined = undefined;
  drawing: Drawing | undefined = undefined;
  scroll: Scroll | undefined = undefined;
  /** The layout props that the grid sets over the element's own. */
  gridStyle: LayoutStyle | undefined = undefined;

  // Read from the props.
  look: CellStyle = PLAIN;
  stack: StackStyle | undefined = PLAIN_STACK;
  insets: Insets = NO_INSETS;
  isShown = true;
  clipsX = false;
  clipsY = false;
  offsetX = 0;
  offsetY = 0;
  zIndex = 0;

  // The box in whole cells, within its parent's.
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  // Its size before rounding, and the fractions of its place on the screen, for its children's sake.
  exactWidth = 0;
  exactHeight = 0;
  fractionX = 0;
  fractionY = 0;
  // All that it and its descendants paint, from its own corner.
  reachLeft = 0;
  reachTop = 0;
  reachRight = 0;
  reachBottom = 0;
  rowIndex: RowIndex | undefined = undefined;
  hasSunkenChild = false;

  isPlaced = false;
  isContentStale = false;
  isReachStale = true;
  isSumStale = true;
  isArrangementStale = true;

  constructor(
    readonly kind: ElementKind,
    public props: HostProps,
  ) {
    this.readProps();
  }

  readProps(): void {
    const {props} = this;
    this.isShown = !this.isHidden && (this.isText || props.display !== 'none');
    this.look = this.isText ? cellStyleOf(props) : boxColorsOf(props);
    if (this.isText) return;
    this.stack = this.kind === 'row' ? undefined : stackStyleOf(props);
    this.insets = borderInsets(props);
    this.clipsX = (props.overflowX ?? props.overflow) === 'hidden';
    this.clipsY = (props.overflowY ?? props.overflow) === 'hidden';
    this.zIndex = props.zIndex ?? 0;
    if (this.kind === 'viewport') return;
    this.offsetX = wholeCells(props.contentOffsetX);
    this.offsetY = wholeCells(props.contentOffsetY);
  }

  get isText(): boolean {
    return this.kind === 'text' || this.kind === 'span';
  }

  /** Whether the element counts in its parent's layout. */
  get isStacked(): boolean {
    return this.isShown && this.kind !== 'layer';
  }

  /** Whether the element is painted as a part of its parent. */
  get isInFlow(): boolean {
    return this.isShown && this.kind !== 'static' && this.kind !== 'layer';
  }

  /** The children of anything but text, which are all elements. */
  get boxes(): readonly ElementNode[] {
    return this.childNodes as ElementNode[];
  }

  get nodeName(): 'ink-root' | 'ink-box' | 'ink-text' | 'ink-virtual-text' {
    if (this.isText) return this.kind === 'text' ? 'ink-text' : 'ink-virtual-text';
    return this.kind === 'root' ? 'ink-root' : 'ink-box';
  }

  get style(): HostProps {
    return this.props;
  }

  get attributes(): Record<string, boolean | string | number> {
    return {};
  }

  get yogaNode(): YogaNode | undefined {
    this.tree?.layOut();
    this.tree?.yoga.expose(this);
    this.tree?.layOut();
    return this.box?.node;
  }
}
