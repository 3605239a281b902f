import {type CellStyle, PLAIN} from '../../layout/text/cell-style.js';
import {type Color, NO_COLOR} from '../../layout/text/color.js';
import type {Palette} from '../../layout/text/palette.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import {
  type BoxKind,
  createBox,
  createText,
  type LayoutBox,
  type LayoutTree,
  type Scroll,
} from '../../layout/tree/index.js';
import type {BorderLook} from './border-look.js';
import type {Drawing} from './drawing.js';
import type {HostProps} from './props.js';

/** A `span` is text inside text. */
export type ElementKind = BoxKind | 'span';

export type HostNode = ElementNode | StringNode;

export type ElementBox = LayoutBox<ElementNode>;

/** How one terminal shows text. */
export type TextSettings = {readonly palette: Palette; readonly ambiguousWidth: AmbiguousWidth};

/** What an element needs of the tree that it is mounted in. */
export type ElementTree = {
  readonly settings: TextSettings;
  readonly columns: number;
  readonly observer: {changed(): void};
  readonly layout: LayoutTree<ElementNode>;
  /** Static elements with children that have not been printed. */
  readonly unprinted: Set<ElementNode>;
  /** Elements that take focus or input. */
  readonly interactive: Set<ElementNode>;
  hasInteractionChanged: boolean;
  /** The element's text or drawing must be made again. */
  contentChanged(node: ElementNode): void;
  layOut(): void;
};

export class StringNode {
  parentNode: ElementNode | undefined = undefined;
  isHidden = false;

  constructor(public nodeValue: string) {}
}

const NO_PARTS: readonly HostNode[] = [];

/** A span has no box of its own, so all share this one, which is never in a tree. */
const NO_BOX = createBox(undefined, 'box', {}) as LayoutBox as ElementBox;

/** What React has rendered. Its size and place are layout's, in `box`. */
export class ElementNode {
  parentNode: ElementNode | undefined = undefined;
  /** Set while the element is mounted. */
  tree: ElementTree | undefined = undefined;
  readonly box: ElementBox;
  /** The strings and spans in a text. Any other element's children are those of its box. */
  parts = NO_PARTS;
  /** The children as a ref shows them, once that has been asked for. */
  childHandles: object[] | undefined = undefined;
  /** A text's style, or the colours that a box hands down. */
  look: CellStyle = PLAIN;
  /** A box's own background, which unlike the one that it hands down may be translucent. */
  background: Color = NO_COLOR;
  isFaded = false;
  /** Made when the border is first painted. */
  border: BorderLook | undefined = undefined;
  drawing: Drawing | undefined = undefined;
  /** Hidden by Suspense or Activity. */
  isHidden = false;
  /** Whether it has a prop that takes focus or input. */
  isInteractive = false;
  isTextStale = false;

  constructor(
    readonly kind: ElementKind,
    public props: HostProps,
  ) {
    if (kind === 'span') this.box = NO_BOX;
    else this.box = kind === 'text' ? createText(this) : createBox(this, kind, props);
  }

  get isText(): boolean {
    return this.kind === 'text' || this.kind === 'span';
  }

  get isShown(): boolean {
    return !this.isHidden && this.box.isShown;
  }

  get childNodes(): readonly HostNode[] {
    return this.isText ? this.parts : this.box.children.map(child => child.owner);
  }

  get scroll(): Scroll | undefined {
    return this.kind === 'viewport' ? this.tree?.layout.viewports.get(this.box) : undefined;
  }
}
