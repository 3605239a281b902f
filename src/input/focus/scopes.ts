import type {Rect} from '../../../layout/rect.js';
import {closest, compareTreeOrder, isDisplayed} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import type {FocusTarget} from './targets.js';
import type {Visit} from './trail.js';

/** A `FocusScope`, or the page under them all. */
export type Scope = {
  readonly node: ElementNode;
  /** The moment at which it was mounted. */
  readonly mountedAt: number;
  /** The moment at which it last began to show, if it shows. */
  openedAt: number | undefined;
  /** What has focus in it, or will have it back, and where that last was. */
  last: FocusTarget | undefined;
  lastRect: Rect | undefined;
  /** The layers in it that focus went through to get there. */
  trail: readonly Visit[];
};

const NONE: readonly Scope[] = [];

const scopeFor = (node: ElementNode, mountedAt: number): Scope => ({
  node,
  mountedAt,
  openedAt: undefined,
  last: undefined,
  lastRect: undefined,
  trail: [],
});

export const isScope = (node: ElementNode): boolean => node.props.trap !== undefined;

export const isModal = (node: ElementNode): boolean => node.props.trap === 'modal';

export const layerAround = (node: ElementNode | undefined): ElementNode | undefined =>
  closest(node, ({kind}) => kind === 'layer');

/** The layer that shows a scope. An `Overlay` and a `FocusScope` may be nested either way round. */
export function layerOf(scope: ElementNode): ElementNode | undefined {
  const {children} = scope.box;
  return layerAround(children.length === 1 ? children[0].owner : scope);
}

/** The focus scopes of one root. Their order is that of painting, so the one that shows has the keys. */
export class Scopes {
  /** Those that show, from the lowest up. It is a new array whenever it changes. */
  open = NONE;
  /** Commits that nothing has come between, such as a key or a frame, happen at one moment. */
  moment = 0;
  private readonly page: Scope;
  /** In the order of opening. */
  private mounted = NONE;

  constructor(private readonly tree: Tree) {
    this.page = scopeFor(tree.root, 0);
  }

  get top(): Scope {
    return this.open.at(-1) ?? this.page;
  }

  /** The innermost scope round an element that shows. */
  around(node: ElementNode): Scope {
    const nearest = closest(node, isScope);
    return this.open.find(scope => scope.node === nearest) ?? this.page;
  }

  /** Whether an element is in a layer that is painted over the top scope's own, as a toast is. */
  isOverTop(node: ElementNode | undefined): boolean {
    const floor = this.heightOf(layerOf(this.top.node));
    return floor >= 0 && this.heightOf(layerAround(node)) > floor;
  }

  /** Catches up with the scopes that have come and gone. */
  update(): void {
    const {tree, moment} = this;
    const nodes = [...tree.interactive].filter(isScope);
    if (nodes.length + this.mounted.length === 0) return;
    const known = this.mounted.filter(({node}) => node.tree);
    const added = nodes.filter(node => !known.some(scope => scope.node === node));
    const all = [...known, ...added.map(node => scopeFor(node, moment))];
    for (const scope of all) if (!isDisplayed(scope.node)) scope.openedAt = undefined;
    const opening = all
      .filter(({node, openedAt}) => openedAt === undefined && isDisplayed(node))
      .sort((a, b) => compareTreeOrder(a.node, b.node));
    for (const scope of opening) scope.openedAt = moment;
    this.mounted = [...all.filter(scope => !opening.includes(scope)), ...opening];

    const open = this.mounted.filter(({openedAt}) => openedAt !== undefined);
    tree.trapLayers = open.flatMap(({node}) => layerOf(node) ?? []);
    tree.layOut();
    open.sort((a, b) => this.heightOf(layerOf(a.node)) - this.heightOf(layerOf(b.node)));
    const isSame =
      open.length === this.open.length && open.every((one, at) => one === this.open[at]);
    if (!isSame) this.open = open;
  }

  /** A layer's place in the order of painting. The page's is -1. */
  private heightOf(layer: ElementNode | undefined): number {
    return layer ? this.tree.layout.shownLayers.indexOf(layer.box) : -1;
  }
}
