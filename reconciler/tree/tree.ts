import {addHolder, type Holder, removeHolder, sweepInterned} from '../../layout/text/interned.js';
import type {Palette} from '../../layout/text/palette.js';
import type {ShapedText} from '../../layout/text/shape.js';
import {damageBox, type LayerPlace, LayoutTree} from '../../layout/tree/index.js';
import {backdropsKey} from '../paint/backdrops.js';
import type {Highlight} from '../paint/highlight.js';
import type {Marker} from '../paint/marker.js';
import {type TerminalLook, UNASKED} from '../paint/terminal-look.js';
import {RowDamage} from '../screen/row-damage.js';
import {blockOf, isDisplayed, isWithin} from './ancestry.js';
import {recordDrawing} from './drawing.js';
import {type ElementBox, ElementNode, type ElementTree, type TextSettings} from './element.js';
import {rectOf} from './geometry.js';
import {ElementHandle} from './handle.js';
import {renewText} from './text-content.js';

export type TreeObserver = {
  /** React has changed the tree. Layout effects have not run yet. */
  committed(): void;
  /** Something other than React has changed what the tree shows. */
  changed(): void;
  /** A loop that should have come to rest was cut short. */
  warn(message: string): void;
};

export type TreeOptions = TextSettings & {
  readonly observer: TreeObserver;
};

const UNSETTLED =
  'The layout did not come to rest, so some boxes may have the wrong size. Look for a Row or a fillParent box whose size depends on its own content.';

const landmarkOf = (node: ElementNode | undefined): LayerPlace['anchor'] =>
  node && isDisplayed(node) ? {box: blockOf(node).box, rect: () => rectOf(node)} : undefined;

const NO_LAYERS: readonly ElementNode[] = [];

let layoutsUnderWay = 0;

/** The elements of one root, with what is stale about them. Layout waits until it is asked for. */
export class Tree implements ElementTree, Holder {
  readonly root = new ElementNode('root', {});
  readonly observer: TreeObserver;
  settings: TextSettings;
  readonly layout: LayoutTree<ElementNode>;
  readonly damage = new RowDamage();
  columns = 0;
  rows = 0;
  look: TerminalLook = UNASKED;
  /** The text that is selected. */
  highlight: Highlight | undefined = undefined;
  /** The marks of searches. */
  markers: readonly Marker[] = [];

  readonly unprinted = new Set<ElementNode>();
  readonly interactive = new Set<ElementNode>();
  hasInteractionChanged = false;
  /** Whether React is part way through a commit's changes. */
  isBeingEdited = false;
  /** The layers that trap focus, in the order in which they opened. */
  trapLayers = NO_LAYERS;
  /** The element that has focus, for layers that keep out of its way. */
  focused: ElementNode | undefined = undefined;

  private canLayOut = true;
  private backdrops = '';
  private staleTexts: ElementNode[] = [];
  private readonly staleDrawings = new Set<ElementNode>();

  constructor({observer, palette, ambiguousWidth}: TreeOptions) {
    this.observer = observer;
    this.settings = {palette, ambiguousWidth};
    this.root.tree = this;
    this.layout = new LayoutTree(this.root.box, {
      layOut: () => this.layOut(),
      scrolled: () => observer.changed(),
      damage: (top, bottom) => this.damage.add(top, bottom),
      resized: ({owner: node}) => void (node.props.draw && this.contentChanged(node)),
      unsettled: () => observer.warn(UNSETTLED),
      placeOf: layer => this.placeOf(layer),
    });
    addHolder(this);
  }

  /** The frame's height: the root's, or more if a layer hangs below it. */
  get height(): number {
    let {height} = this.root.box;
    for (const {top, height: own, owner} of this.layout.shownLayers) {
      // One that avoids focus may have slid out of the window.
      height = Math.max(height, Math.min(owner.props.avoidFocus ? this.rows : Infinity, top + own));
    }
    return height;
  }

  resize(columns: number, rows: number, fillsHeight: boolean): void {
    this.columns = columns;
    this.rows = rows;
    const height = fillsHeight ? rows : undefined;
    this.root.props = {flexDirection: 'column', flexShrink: 0, width: columns, height};
    this.layout.resize({width: columns, height: rows}, fillsHeight);
  }

  /** Has everything painted again, for a terminal that has turned out to show other things. */
  changePalette(changes: Partial<Palette>): void {
    this.settings = {...this.settings, palette: {...this.settings.palette, ...changes}};
    // A transform is given its text with the colours in it.
    const pending = [this.root.box];
    for (const {text, owner, children} of pending) {
      if (text) this.contentChanged(owner);
      for (const child of children) pending.push(child);
    }
    this.damage.addAll();
  }

  /** Call it once React has unmounted everything. */
  dispose(): void {
    this.canLayOut = false;
    this.layout.dispose();
    removeHolder(this);
  }

  contentChanged(node: ElementNode): void {
    if (node.kind !== 'text') {
      this.staleDrawings.add(node);
    } else if (!node.isTextStale) {
      node.isTextStale = true;
      this.staleTexts.push(node);
    }
  }

  /** Brings every element's size, place and text up to date. Runs `transform` and `draw` props. */
  layOut(): void {
    if (!this.canLayOut) return;
    // An outer layout, whose `draw` or `transform` is rendering a string, has ids in hand.
    if (layoutsUnderWay === 0) sweepInterned();
    this.canLayOut = false;
    layoutsUnderWay++;
    try {
      if (this.staleTexts.length > 0) this.renewTexts();
      this.layout.update();
      if (this.staleDrawings.size > 0) this.renewDrawings();
      if (this.backdrops !== '' || this.layout.shownLayers.length > 0) this.renewBackdrops();
    } finally {
      this.canLayOut = true;
      layoutsUnderWay--;
    }
  }

  forEachText(visit: (text: ShapedText) => void): void {
    const pending = [this.root.box];
    for (const {text, owner, children} of pending) {
      if (text) for (const held of [text.shaped, text.painted]) visit(held);
      for (const stroke of owner.drawing ?? []) visit(stroke.text);
      for (const child of children) pending.push(child);
    }
  }

  /** Where the user is looking: at the focused element, or at a dropdown that it has open. */
  private get attended(): ElementNode | undefined {
    const {focused, layout} = this;
    if (!focused) return undefined;
    return layout.shownLayers.findLast(({owner}) => isWithin(owner, focused))?.owner ?? focused;
  }

  private placeOf({owner}: ElementBox): LayerPlace {
    const {anchor, placement, avoidFocus} = owner.props;
    return {
      anchor: landmarkOf(ElementHandle.nodeOf(anchor?.current)),
      placement,
      avoid: avoidFocus ? landmarkOf(this.attended) : undefined,
      turn: this.trapLayers.lastIndexOf(owner) + 1,
    };
  }

  private renewBackdrops(): void {
    const backdrops = backdropsKey(this.layout.shownLayers, this.height);
    if (backdrops !== this.backdrops) this.damage.addAll();
    this.backdrops = backdrops;
  }

  private renewTexts(): void {
    const {staleTexts, settings} = this;
    this.staleTexts = [];
    for (let index = 0; index < staleTexts.length; index++) {
      const node = staleTexts[index];
      node.isTextStale = false;
      if (node.tree !== undefined) renewText(node, settings);
    }
  }

  private renewDrawings(): void {
    for (const node of this.staleDrawings) {
      // A hidden box has no size yet.
      if (node.tree && !isDisplayed(node)) continue;
      this.staleDrawings.delete(node);
      const {draw} = node.props;
      const {width, height, style} = node.box;
      const inner = {width: width - style.x.border, height: height - style.y.border};
      node.drawing = draw && node.tree && recordDrawing(draw, inner, this.settings.ambiguousWidth);
      damageBox(node.box);
    }
  }
}
