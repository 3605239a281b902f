import type {FlexStyle} from '../style/flex-style.js';
import type {LayoutProps} from '../style/layout-style.js';
import type {TextBlock} from '../text/text-block.js';
import type {YogaBox} from '../yoga-box.js';

/**
 * A `row` is one of the grid, a `viewport` scrolls, a `static` is painted apart from the frame, and a
 * `layer` is laid out by itself and painted over the rest.
 */
export type BoxKind = 'root' | 'box' | 'text' | 'row' | 'viewport' | 'static' | 'layer';

/** For a long list of children: how far down any up to each reaches, and any from it begins. */
export type RowIndex = {readonly bottoms: number[]; readonly tops: number[]};

/** A sticky box that is held at an edge of a view. */
export type Stuck<Owner = unknown> = {
  readonly box: LayoutBox<Owner>;
  /** The box itself, or the child that stands in for it. */
  readonly shown: LayoutBox<Owner>;
  readonly view: LayoutBox<Owner>;
  readonly edge: 'top' | 'bottom';
  /** How many rows of the view it hides, and how far down it has been moved. */
  readonly rows: number;
  readonly by: number;
};

/** What layout has worked out about one element, its `owner`. Only layout changes it. */
export type LayoutBox<Owner = unknown> = {
  readonly owner: Owner;
  readonly kind: BoxKind;
  readonly parent: LayoutBox<Owner> | undefined;
  readonly children: readonly LayoutBox<Owner>[];
  readonly style: FlexStyle;
  readonly text: TextBlock | undefined;
  readonly isShown: boolean;
  /** Whether it is painted as a part of its parent. */
  readonly isInFlow: boolean;
  /** Whether it is, or is inside, a grid row, a layer or a viewport, where no Ink app can be. */
  readonly isNative: boolean;
  /** Whether its owner paints it by its size, so that a change of that size alone shows. */
  readonly isWatched: boolean;

  // The box in whole cells, within its parent's.
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  // How far its children are shifted left and up.
  readonly offsetX: number;
  readonly offsetY: number;
  /** How far below `top` it shows, if it is sticky. */
  readonly stuckBy: number;
  /** What is stuck among its children, or to its edges. */
  readonly stuckWithin: readonly Stuck<Owner>[] | undefined;
  // All that it and its descendants paint, from its own corner.
  readonly reachLeft: number;
  readonly reachTop: number;
  readonly reachRight: number;
  readonly reachBottom: number;
  readonly rowIndex: RowIndex | undefined;
  readonly hasSunkenChild: boolean;
};

/** The size that a box took for one offer of room. A box has a short list of them. */
export type Answer = {
  readonly offeredWidth: number;
  readonly offeredHeight: number;
  readonly terms: number;
  readonly width: number;
  readonly height: number;
  readonly count: number;
  readonly next: Answer | undefined;
};

/** What a node needs of the tree that it is in. */
export type NodeTree = {
  /** The node has come into the tree, or moved in it. */
  attached(node: LayoutNode): void;
  detached(node: LayoutNode): void;
  /** The node's children have changed, or whether it shows. */
  changed(node: LayoutNode): void;
  retexted(node: LayoutNode): void;
  restyled(node: LayoutNode): void;
  /** The node must be painted again, wherever it reaches after the next layout. */
  repaint(node: LayoutNode): void;
  /** Some box's children have been shifted. */
  shifted(): void;
  /** The closed form may not give what Yoga would for this node. */
  doubt(node: LayoutNode): void;
  /** Rows of the frame need paint. */
  damage(top: number, bottom: number): void;
  /** A node that `isWatched` has been given a new size. */
  resized(node: LayoutNode): void;
};

const NO_CHILDREN: LayoutNode[] = [];

/** A `LayoutBox` with the working state that layout keeps for it. */
export class LayoutNode implements LayoutBox {
  tree: NodeTree | undefined = undefined;
  parent: LayoutNode | undefined = undefined;
  children = NO_CHILDREN;
  depth = 0;
  /** The style that it was given, and props that the engine sets over it to make `style`. */
  ownStyle: FlexStyle;
  imposed: LayoutProps | undefined = undefined;
  isShown = true;
  isInFlow: boolean;
  isNative = false;
  isWatched = false;

  left = 0;
  top = 0;
  width = 0;
  height = 0;
  offsetX = 0;
  offsetY = 0;
  stuckBy = 0;
  stuckWithin: readonly Stuck[] | undefined = undefined;
  reachLeft = 0;
  reachTop = 0;
  reachRight = 0;
  reachBottom = 0;
  rowIndex: RowIndex | undefined = undefined;
  hasSunkenChild = false;

  // Placing: its last offer, and the fractions of its place on the screen, for its children's sake.
  isPlaced = false;
  isQueued = false;
  needsArranging = true;
  offeredWidth = 0;
  offeredHeight = 0;
  terms = 0;
  fractionX = 0;
  fractionY = 0;

  // The closed form: see survey.ts for the first two, and line.ts for the rest.
  isClosed = true;
  heightFloor = 0;
  answers: Answer | undefined = undefined;
  basisTotal: number | undefined = undefined;
  basis = 0;
  measuredWidth = 0;
  measuredHeight = 0;

  /** Whether it is kept from the closed form, whatever its style. */
  needsYoga = false;
  yoga: YogaBox | undefined = undefined;

  constructor(
    readonly owner: unknown,
    readonly kind: BoxKind,
    public style: FlexStyle,
    readonly text: TextBlock | undefined,
  ) {
    this.ownStyle = style;
    this.isInFlow = kind !== 'static' && kind !== 'layer';
  }
}

/** The node that this one is positioned within. A layer is placed on the frame itself. */
export const containerOf = <Box extends LayoutBox>(box: Box): Box | undefined =>
  box.kind === 'layer' ? undefined : (box.parent as Box | undefined);

/** Whether a child takes a place in its parent's line of children. */
export const isInLine = (child: LayoutNode): boolean =>
  child.isShown && !child.style.isAbsolute && child.kind !== 'layer';

/** Whether Yoga lays out the node's children. */
export const isExpanded = (node: LayoutNode): boolean => node.yoga?.isLeaf === false;
