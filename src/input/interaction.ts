import {contains, type Point} from '../../layout/rect.js';
import {clipOf, originOf} from '../../layout/tree/index.js';
import type {ReactRoot} from '../../reconciler/host/react-root.js';
import {isDisplayed} from '../../reconciler/tree/ancestry.js';
import type {ElementNode, ElementTree} from '../../reconciler/tree/element.js';
import type {Tree} from '../../reconciler/tree/tree.js';
import type {KeyInput, MouseInput, PasteInput} from './events.js';
import {FocusManager} from './focus/focus-manager.js';
import {Keepers} from './focus/keepers.js';
import {Scopes} from './focus/scopes.js';
import {inputPropsOf} from './handlers.js';
import {Hotkeys} from './hotkeys.js';
import {type KeyActions, KeyDispatch} from './key-dispatch.js';
import {isKey} from './key-pattern.js';
import {MouseDispatch} from './mouse/mouse-dispatch.js';
import {Needs} from './needs.js';

/** How many keys wait for an app that has not begun to listen yet. */
const MAX_EARLY_KEYS = 256;
/** Focus handlers may mount elements that take focus in turn. */
const MAX_SETTLE_ROUNDS = 8;
const FOCUS_UNSETTLED = `Focus was still moving after ${MAX_SETTLE_ROUNDS} rounds. Look for an onFocus or onBlur that mounts or removes a focusable element each time.`;

export type UserInput = KeyInput | PasteInput | MouseInput;

export type InteractionOptions = Omit<KeyActions, 'run' | 'isUpdateDue'> & {
  readonly focusWrap: boolean;
  copy(text: string): void;
  needsChanged(): void;
  /** Runs a task for the user's input, and deals with what it throws. */
  handle(task: () => void): void;
};

const isDeliberate = (input: UserInput): boolean =>
  input.type === 'mouse'
    ? input.action !== 'move'
    : input.type === 'paste' || input.eventType !== 'release';

const interactions = new WeakMap<ElementTree, Interaction>();

/** The interaction of the root that an element is mounted in. */
export const interactionOf = (node: ElementNode): Interaction | undefined =>
  node.tree && interactions.get(node.tree);

/** Everything between one root's input events and its handlers. */
export class Interaction {
  readonly needs: Needs;
  readonly scopes: Scopes;
  readonly focus: FocusManager;
  readonly hotkeys: Hotkeys;
  readonly keepers = new Keepers();
  readonly keyboard: KeyDispatch;
  readonly mouse: MouseDispatch;
  /** Where Ink's `useCursor` has put the cursor. */
  cursor: Point | undefined;
  private cursorOwners: ElementNode[] = [];
  private early: [input: UserInput, isBulk: boolean][] | undefined = [];

  constructor(
    private readonly tree: Tree,
    private readonly react: ReactRoot,
    options: InteractionOptions,
  ) {
    this.needs = new Needs(options.needsChanged);
    const fiber = (): ReactRoot['fiber'] => react.fiber;
    const runLater = (task: () => void): void => options.handle(() => this.run(task));
    this.scopes = new Scopes(tree);
    this.focus = new FocusManager(tree, this.scopes, fiber, options.focusWrap);
    this.hotkeys = new Hotkeys(this.scopes, fiber, runLater);
    this.keyboard = new KeyDispatch(this.focus, this.hotkeys, {
      ...options,
      run: task => this.run(task),
      isUpdateDue: () => react.hasPendingUpdates,
    });
    this.mouse = new MouseDispatch(tree, this.focus, options.copy, runLater);
    interactions.set(tree, this);
  }

  /** Where the terminal's cursor should show, if anywhere. */
  get caret(): Point | undefined {
    for (const node of this.cursorOwners) {
      const {cursor} = inputPropsOf(node);
      if (!cursor || !isDisplayed(node)) continue;
      const origin = originOf(node.box);
      const caret = {x: origin.x + cursor.x, y: origin.y + cursor.y};
      if (contains(clipOf(node.box), caret)) return caret;
    }
    return this.cursor;
  }

  /** With `isBulk`, the input came in a read too long to have been typed. */
  handle(input: UserInput, isBulk: boolean): void {
    if (isDeliberate(input)) this.beginAction();
    this.settle();
    this.deliverEarlyKeys();
    if (input.type === 'mouse') {
      this.run(() => {
        if (input.action === 'down') this.keyboard.reset();
        this.mouse.handle(input);
      });
      if (input.action === 'wheel') this.mouse.afterWheel();
      else if (input.action === 'up') this.mouse.afterClick();
    } else if (this.early && !(input.type === 'key' && input.ctrl && !isKey(input, 'ctrl+j'))) {
      if (this.early.length < MAX_EARLY_KEYS) this.early.push([input, isBulk]);
    } else {
      this.mouse.selection.clear();
      if (input.type === 'key') this.keyboard.key(input, isBulk);
      else this.keyboard.paste(input.text);
    }
  }

  /** Hands over what was typed while the app was starting, once something is listening. */
  deliverEarlyKeys(): void {
    const {early} = this;
    const {needs} = this;
    if (!early || !(needs.has('keys') || needs.has('rawMode'))) return;
    this.early = undefined;
    for (const [input, isBulk] of early) this.handle(input, isBulk);
  }

  /** Catches up with the elements that have come and gone. */
  settle(): void {
    const {tree} = this;
    for (let round = 0; tree.hasInteractionChanged && round < MAX_SETTLE_ROUNDS; round++) {
      tree.hasInteractionChanged = false;
      this.scopes.update();
      this.scopes.moment++;
      tree.layOut();
      this.needs.readElements(tree.interactive);
      this.cursorOwners = [...tree.interactive].filter(node => inputPropsOf(node).cursor).reverse();
      this.react.runEvent(() => {
        this.hotkeys.restack();
        this.focus.reconcile();
      });
    }
    this.scopes.moment++;
    if (tree.hasInteractionChanged) tree.observer.warn(FOCUS_UNSETTLED);
  }

  /** What follows answers the user, and no longer a return to the page or a change of content. */
  private beginAction(): void {
    this.keepers.stopOffering();
    this.react.noteInput();
    for (const scroll of this.tree.layout.viewports.values()) scroll.correction = 0;
  }

  private run(handlers: () => void): void {
    // Handlers may move focus by position, so the layout must be that of the last event's state.
    if (this.tree.interactive.size > 0) this.tree.layOut();
    this.react.runEvent(() => {
      handlers();
      this.focus.rememberPlace();
    });
    this.settle();
  }
}
