import type {Fiber} from 'react-reconciler';
import type {Rect} from '../../../layout/rect.js';
import {compareTreeOrder, isDisplayed, isWithin} from '../../../reconciler/tree/ancestry.js';
import {ElementNode} from '../../../reconciler/tree/element.js';
import {rectOf} from '../../../reconciler/tree/geometry.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import {inputPropsOf} from '../handlers.js';
import {Signal} from '../signal.js';
import {followArrow} from './arrows.js';
import {type Direction, nearestTo} from './nearest.js';
import {reveal} from './reveal.js';
import {
  canTakeFocus,
  type FocusTarget,
  focusableElements,
  HookTarget,
  locateTargets,
} from './targets.js';

type Scope = {readonly node: ElementNode; readonly previous: FocusTarget | undefined};

/** Which one thing in a root has focus: an element, or a component that uses Ink's `useFocus`. */
export class FocusManager {
  readonly changed = new Signal();
  active: FocusTarget | undefined;
  /** Ink's `disableFocus` turns this off. */
  isEnabled = true;

  private readonly hooks: HookTarget[] = [];
  private readonly scopes: Scope[] = [];
  private readonly autoFocused = new WeakSet<ElementNode>();
  /** Where the active element last was, for finding its neighbour once it has gone. */
  private lastRect: Rect | undefined;
  private toRestore: FocusTarget | undefined;
  /** Whether focus is where it is only because its element went away. */
  private isDisplaced = false;

  constructor(
    private readonly tree: Tree,
    private readonly rootFiber: () => Fiber,
    private readonly wraps: boolean,
  ) {}

  get element(): ElementNode | undefined {
    return this.active instanceof ElementNode ? this.active : undefined;
  }

  /** The element that focus may not leave. */
  get scope(): ElementNode {
    return this.scopes.findLast(({node}) => isDisplayed(node))?.node ?? this.tree.root;
  }

  /** Where keys begin to bubble. */
  get keyTarget(): ElementNode {
    const {active} = this;
    return (active instanceof HookTarget ? this.nodeOf(active) : active) ?? this.scope;
  }

  set(target: FocusTarget | undefined, shouldReveal = true): void {
    const previous = this.element;
    if (target === this.active) return;
    this.active = target;
    this.isDisplaced = false;
    this.lastRect = undefined;
    const node = target && this.tree.layout.viewports.size > 0 ? this.nodeOf(target) : undefined;
    if (node && shouldReveal) reveal(node);
    if (previous?.tree) inputPropsOf(previous).onBlur?.();
    if (target instanceof ElementNode) inputPropsOf(target).onFocus?.();
    this.changed.emit();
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
    const order = this.tabOrder(this.scope);
    const index = this.active ? order.indexOf(this.active) : -1;
    const next = index < 0 ? order.at(by > 0 ? 0 : -1) : order.at((index + by) % order.length);
    if (next) this.set(next);
  }

  /** Arrow keys belong to a component that has focus through Ink's hook. */
  move(direction: Direction): void {
    if (this.active instanceof HookTarget) return;
    const focusable = focusableElements(this.tree, this.scope);
    const next = this.active
      ? followArrow(direction, this.active, focusable, this.wraps)
      : focusable.sort(compareTreeOrder)[0];
    if (next) this.set(next);
  }

  addHook(target: HookTarget): () => void {
    this.hooks.push(target);
    return () => {
      this.hooks.splice(this.hooks.indexOf(target), 1);
      if (this.active === target) this.set(undefined);
    };
  }

  focusHook(id: string): void {
    const target = this.hooks.find(hook => hook.id === id && hook.isActive);
    if (target) this.set(target);
  }

  openScope(node: ElementNode): () => void {
    const {scopes, tree} = this;
    const scope = {node, previous: this.toRestore ?? this.active};
    // Effects run from the inside out, but the innermost scope must be the last.
    const inner = scopes.findIndex(other => isWithin(other.node, node));
    scopes.splice(inner < 0 ? scopes.length : inner, 0, scope);
    tree.hasInteractionChanged = true;
    return () => {
      scopes.splice(scopes.indexOf(scope), 1);
      if (scope.previous && this.isAvailable(scope.previous)) this.toRestore = scope.previous;
      tree.hasInteractionChanged = true;
    };
  }

  /** Puts focus right after elements or scopes have come or gone. The tree must be laid out. */
  reconcile(): void {
    const {active, toRestore, lastRect} = this;
    this.toRestore = undefined;
    const isValid = (target: FocusTarget): boolean =>
      this.isAvailable(target) && this.isInScope(target);
    const wanted =
      this.newAutoFocus() ?? [toRestore, active].find(target => target && isValid(target));
    if (wanted) {
      this.set(wanted);
    } else if (active && lastRect && !this.isAvailable(active)) {
      const others = focusableElements(this.tree, this.scope);
      this.set(
        nearestTo(
          lastRect,
          others.map(item => ({item, rect: rectOf(item)})),
        ),
      );
      this.isDisplaced = true;
    } else {
      this.set(this.scope === this.tree.root ? undefined : this.tabOrder(this.scope)[0]);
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
    if (this.element) this.lastRect = rectOf(this.element);
  }

  private newAutoFocus(): ElementNode | undefined {
    const fresh = [...this.tree.interactive].filter(
      node => inputPropsOf(node).autoFocus && !this.autoFocused.has(node) && canTakeFocus(node),
    );
    for (const node of fresh) this.autoFocused.add(node);
    return fresh.filter(node => this.isInScope(node)).sort(compareTreeOrder)[0];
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

  private tabOrder(within: ElementNode): FocusTarget[] {
    const elements = focusableElements(this.tree, within);
    const hooks = this.hooks.filter(hook => hook.isActive);
    const isWhole = within === this.tree.root;
    // An app that uses only Ink's hook keeps Ink's order, which is that of mounting.
    if (isWhole && elements.length === 0) return hooks;
    return locateTargets(this.rootFiber(), new Set([...elements, ...hooks]))
      .filter(({node}) => isWhole || isWithin(node, within))
      .map(({target}) => target);
  }
}
