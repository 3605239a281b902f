import type {Fiber} from 'react-reconciler';
import type {Rect} from '../../../layout/rect.js';
import {compareTreeOrder, isWithin} from '../../../reconciler/tree/ancestry.js';
import {ElementNode} from '../../../reconciler/tree/element.js';
import {rectOf} from '../../../reconciler/tree/geometry.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import {inputPropsOf} from '../handlers.js';
import {Signal} from '../signal.js';
import {followArrow} from './arrows.js';
import {type Direction, nearestTo} from './nearest.js';
import {reveal} from './reveal.js';
import {layerAround, type Scopes} from './scopes.js';
import {
  canTakeFocus,
  type FocusTarget,
  focusableElements,
  HookTarget,
  isDisabled,
  locateTargets,
} from './targets.js';
import {extendTrail} from './trail.js';

const MAX_HANDLER_CALLS = 64;
const FOCUS_BOUNCES =
  'Focus handlers kept passing focus on. Look for an onFocus or onBlur whose focusElement undoes another.';

/** Which one thing in a root has focus: an element, or a component that uses Ink's `useFocus`. */
export class FocusManager {
  readonly changed = new Signal();
  active: FocusTarget | undefined;
  /** Ink's `disableFocus` turns this off. */
  isEnabled = true;

  private readonly hooks: HookTarget[] = [];
  private readonly autoFocused = new WeakSet<ElementNode>();
  /** Where the active element last was, for finding its neighbour once it has gone. */
  private lastRect: Rect | undefined;
  /** The element that has had `onFocus` and not yet `onBlur`. */
  private told: ElementNode | undefined;
  private isTelling = false;
  /** Whether focus is where it is only because its element went away. */
  private isDisplaced = false;

  constructor(
    private readonly tree: Tree,
    private readonly scopes: Scopes,
    private readonly rootFiber: () => Fiber,
    private readonly wraps: boolean,
  ) {}

  get element(): ElementNode | undefined {
    return this.active instanceof ElementNode ? this.active : undefined;
  }

  get isInField(): boolean {
    const {element} = this;
    return element !== undefined && inputPropsOf(element).acceptsText === true;
  }

  /** An element that was disabled while it had focus. Nothing else gets focus unless it is moved. */
  get waiting(): ElementNode | undefined {
    const {last} = this.scopes.top;
    return !this.active && last instanceof ElementNode ? last : undefined;
  }

  /** The element that focus may not leave. */
  get scope(): ElementNode {
    return this.scopes.top.node;
  }

  /** Where keys begin to bubble. */
  get keyTarget(): ElementNode {
    const {active} = this;
    const node = active instanceof HookTarget ? this.nodeOf(active) : active;
    return node ?? this.waiting?.parentNode ?? this.scope;
  }

  /** Whether the mouse may act on an element: one in the scope, or painted over it. */
  reaches(node: ElementNode | undefined): boolean {
    return isWithin(node, this.scope) || this.scopes.isOverTop(node);
  }

  set(target: FocusTarget | undefined, shouldReveal = true): void {
    this.catchUp();
    const {top} = this.scopes;
    if (target !== top.last) top.lastRect = undefined;
    const layer = target instanceof ElementNode ? layerAround(target) : undefined;
    top.trail = extendTrail(top.trail, top.node, layer, top.last);
    top.last = target;
    this.activate(target, shouldReveal);
  }

  /** Focuses an element, or else the first thing in it that can have focus. */
  enter(node: ElementNode): boolean {
    this.tree.layOut();
    const [first] = canTakeFocus(node) ? [node] : this.tabOrder(node);
    if (!first || !this.isInScope(first)) return false;
    this.set(first);
    return true;
  }

  /** Moves along the tab order, which wraps. */
  step(by: 1 | -1): void {
    this.catchUp();
    const {waiting} = this;
    const from = this.active ?? waiting;
    const order = this.tabOrder(this.scope, waiting);
    const index = from ? order.indexOf(from) : -1;
    const next = index < 0 ? order.at(by > 0 ? 0 : -1) : order.at((index + by) % order.length);
    if (next && next !== waiting) this.set(next);
  }

  /** Arrow keys belong to a component that has focus through Ink's hook. */
  move(direction: Direction): void {
    if (this.active instanceof HookTarget) return;
    const focusable = focusableElements(this.tree, this.scope);
    const from = this.active ?? this.waiting;
    const next = from
      ? followArrow(direction, from, focusable, this.wraps)
      : focusable.sort(compareTreeOrder)[0];
    if (next && next !== from) this.set(next);
  }

  addHook(target: HookTarget): () => void {
    this.hooks.push(target);
    return () => {
      this.hooks.splice(this.hooks.indexOf(target), 1);
      this.release(target);
    };
  }

  /** Takes focus from a hook that can no longer have it. Its scope may be closing at the same time. */
  release(target: HookTarget): void {
    if (this.active !== target) return;
    const {top} = this.scopes;
    if (top.last === target) top.last = undefined;
    this.activate(undefined, false);
  }

  focusHook(id: string): void {
    const target = this.hooks.find(hook => hook.id === id && hook.isActive);
    if (target) this.set(target);
  }

  /** Puts focus right after elements or scopes have come or gone. The tree must be laid out. */
  reconcile(): void {
    const isBack = this.leaveEmptyLayers();
    const {last, lastRect, trail} = this.scopes.top;
    const isValid = last && this.isAvailable(last) && this.isInScope(last);
    const wanted = this.newAutoFocus() ?? (isValid ? last : undefined);
    const {active} = this;
    const vacated = lastRect ?? (active && !this.isAvailable(active) ? this.lastRect : undefined);
    const isPage = this.scope === this.tree.root;
    if (wanted) {
      this.set(wanted);
    } else if (last instanceof ElementNode && isDisabled(last)) {
      this.activate(undefined, false);
    } else if (vacated && (last || (isPage && !isBack))) {
      const others = focusableElements(this.tree, trail.at(-1)?.layer ?? this.scope);
      this.set(
        nearestTo(
          vacated,
          others.map(item => ({item, rect: rectOf(item)})),
        ),
      );
      this.isDisplaced = true;
    } else {
      this.set(isPage ? undefined : this.tabOrder(this.scope)[0]);
    }
  }

  /** Call it before content is replaced. The result moves displaced focus to the first newcomer. */
  expectNewcomers(): () => void {
    const known = new WeakSet(this.tree.interactive);
    this.isDisplaced = false;
    return () => {
      if (!this.isDisplaced) return;
      const newcomers = focusableElements(this.tree, this.scope).filter(node => !known.has(node));
      const [first] = newcomers.sort(compareTreeOrder);
      if (first) this.set(first);
    };
  }

  rememberPlace(): void {
    const {element} = this;
    if (!element?.tree) return;
    const {top} = this.scopes;
    this.lastRect = rectOf(element);
    if (top.last === element) top.lastRect = this.lastRect;
  }

  /**
   * Sends focus back to where it came from, out of layers that have nothing left to take it. What
   * happens to lie near such a layer has nothing to do with it. Returns whether it did.
   */
  private leaveEmptyLayers(): boolean {
    const {top} = this.scopes;
    const {trail, last} = top;
    if (!(last instanceof ElementNode) || canTakeFocus(last) || isDisabled(last)) return false;
    const kept =
      trail.findLastIndex(({layer}) => focusableElements(this.tree, layer).length > 0) + 1;
    if (kept === trail.length) return false;
    top.trail = trail.slice(0, kept);
    top.last = trail[kept].from;
    return true;
  }

  /** Ink's hooks move focus from effects, before the scopes of that commit have been counted. */
  private catchUp(): void {
    if (this.tree.hasInteractionChanged) this.scopes.update();
  }

  private activate(target: FocusTarget | undefined, shouldReveal: boolean): void {
    const {tree} = this;
    if (target === this.active) return;
    this.active = target;
    this.isDisplaced = false;
    this.lastRect = undefined;
    tree.focused = this.element;
    if (tree.layout.shownLayers.length > 0) tree.observer.changed();
    const node = target && tree.layout.viewports.size > 0 ? this.nodeOf(target) : undefined;
    if (node && shouldReveal) reveal(node);
    if (!this.isTelling) this.tell();
  }

  /** A handler may move focus again. Its turn ends first, so `onFocus` and `onBlur` always alternate. */
  private tell(): void {
    this.isTelling = true;
    try {
      for (let calls = 0; this.told !== this.element && calls < MAX_HANDLER_CALLS; calls++) {
        const {told} = this;
        this.told = told ? undefined : this.element;
        if (told?.tree) inputPropsOf(told).onBlur?.();
        else if (this.told) inputPropsOf(this.told).onFocus?.();
      }
      if (this.told !== this.element) this.tree.observer.warn(FOCUS_BOUNCES);
    } finally {
      this.isTelling = false;
      this.changed.emit();
    }
  }

  /** One that appears behind the top scope gets focus later, if nothing there has a better claim. */
  private newAutoFocus(): ElementNode | undefined {
    const fresh = [...this.tree.interactive]
      .filter(
        node => inputPropsOf(node).autoFocus && !this.autoFocused.has(node) && canTakeFocus(node),
      )
      .sort(compareTreeOrder);
    for (const node of fresh) {
      this.autoFocused.add(node);
      const scope = this.scopes.around(node);
      if (!scope.last || !this.isAvailable(scope.last)) scope.last = node;
    }
    return fresh.find(node => this.isInScope(node));
  }

  private isAvailable(target: FocusTarget): boolean {
    if (target instanceof ElementNode) return canTakeFocus(target);
    return target.isActive && this.hooks.includes(target);
  }

  private isInScope(target: FocusTarget): boolean {
    return this.scope === this.tree.root || isWithin(this.nodeOf(target), this.scope);
  }

  private nodeOf(target: FocusTarget): ElementNode | undefined {
    if (target instanceof ElementNode) return target;
    return locateTargets(this.rootFiber(), new Set([target]))[0]?.node;
  }

  private tabOrder(within: ElementNode, including?: ElementNode): FocusTarget[] {
    const elements = focusableElements(this.tree, within).concat(including ?? []);
    const hooks = this.hooks.filter(hook => hook.isActive);
    const isWhole = within === this.tree.root;
    // An app that uses only Ink's hook keeps Ink's order, which is that of mounting.
    if (isWhole && elements.length === 0) return hooks;
    return locateTargets(this.rootFiber(), new Set([...elements, ...hooks]))
      .filter(({node}) => isWhole || isWithin(node, within))
      .map(({target}) => target);
  }
}
