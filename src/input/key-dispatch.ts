import {splitGraphemes} from '../../layout/text/graphemes.js';
import {keyPath, textPath} from './event-path.js';
import type {KeyInput} from './events.js';
import type {FocusManager} from './focus/focus-manager.js';
import {HookTarget} from './focus/targets.js';
import {bubble, inputPropsOf} from './handlers.js';
import type {Hotkeys} from './hotkeys.js';
import {isKey, toKeyEvent} from './key-pattern.js';
import {textKey} from './parser/keys.js';
import {Signal} from './signal.js';
import {type Taker, TypingGuard} from './typing-guard.js';

/** An input method commits a word at once, and a field whose value is set late would lose parts. */
const isComposed = (grapheme: string): boolean => grapheme > '\x7f';

const directions = ['up', 'down', 'left', 'right'] as const;

export type KeyActions = {
  /** Runs handlers, renders the state that they set, and settles focus. */
  run(handlers: () => void): void;
  /** Whether some state has been set that the next `run` will render too. */
  isUpdateDue(): boolean;
  /** Ctrl+C. Each of these is absent where the root does not want it. */
  readonly interrupt: (() => void) | undefined;
  /** Ctrl+Z. */
  readonly suspend: (() => void) | undefined;
  /** Ctrl+L. */
  redraw(): void;
};

/** Takes a key past the hotkeys, the focused element, its ancestors and `useInput`, in that order. */
export class KeyDispatch {
  /** Keys that nothing consumed, for `useInput`. */
  readonly keys = new Signal<[KeyInput]>();
  readonly pastes = new Signal<[string]>();
  private readonly guard: TypingGuard;

  constructor(
    private readonly focus: FocusManager,
    private readonly hotkeys: Hotkeys,
    private readonly actions: KeyActions,
  ) {
    this.guard = new TypingGuard(focus);
  }

  /** With `isBulk`, the key came in a read too long to have been typed. */
  key(key: KeyInput, isBulk: boolean): void {
    const isRun = key.name === '' && key.text !== '';
    const isOnlyForHooks = this.hotkeys.isEmpty && !this.focus.element;
    if (isRun && !isOnlyForHooks && !(isBulk && this.isTyping)) this.separateKeys(key.text, isBulk);
    else this.deliver(key);
  }

  /** The user has turned to the mouse, so whatever their keys had begun is over. */
  reset(): void {
    this.hotkeys.cancel();
    this.guard.forget();
  }

  /** A paste is text, so it never runs a hotkey or presses anything. */
  paste(text: string): void {
    this.actions.run(() => {
      this.hotkeys.cancel();
      if (bubble(textPath(this.keyTarget()), ({onPaste}, consume) => onPaste?.({text, consume})))
        return;
      if (this.pastes.isHeard) this.pastes.emit(text);
      else this.keys.emit(textKey(text));
    });
  }

  /** Whether plain characters are a text field's. In a sequence such as `ctrl+x k` they are not. */
  private get isTyping(): boolean {
    return this.focus.isInField && !this.hotkeys.isInSequence;
  }

  private keyTarget(): FocusManager['keyTarget'] | undefined {
    return this.focus.scope.tree?.interactive.size ? this.focus.keyTarget : undefined;
  }

  /**
   * Keys typed faster than they were read still count one by one, and in order. Those in a row that
   * only `useInput` could hear stay one run. So does text that is pasted into a field without
   * brackets, since each key costs a render.
   */
  private separateKeys(text: string, isBulk: boolean): void {
    const graphemes = splitGraphemes(text);
    for (let start = 0, end = 0; start < graphemes.length; start = end) {
      if (this.isTyping && (isBulk || !this.isListening)) end = graphemes.length;
      else if (this.isTyping) while (end < graphemes.length && isComposed(graphemes[end])) end++;
      else if (!this.isListening)
        while (end < graphemes.length && !this.isSpokenFor(textKey(graphemes[end]))) end++;
      end = Math.max(end, start + 1);
      this.deliver(textKey(graphemes.slice(start, end).join('')));
    }
  }

  /** Whether any key at all might be consumed. */
  private get isListening(): boolean {
    const hasListener = textPath(this.keyTarget()).some(node => inputPropsOf(node).onKey);
    return hasListener || this.hotkeys.isInSequence;
  }

  private isSpokenFor(key: KeyInput): boolean {
    const {element} = this.focus;
    const presses = key.name === 'space' && element && inputPropsOf(element).onPress;
    return Boolean(presses) || this.hotkeys.wants(key);
  }

  private deliver(key: KeyInput): void {
    const {actions, guard, hotkeys} = this;
    // A release, or Shift going down, is no step in a sequence and no end to typing.
    const isStroke = key.eventType !== 'release' && (key.name !== '' || key.text !== '');
    // A chord of the page's would have run from the field too, and so would a sequence under way.
    const isCommand = (key.ctrl || key.alt) && (hotkeys.isInSequence || hotkeys.isPageKey(key));
    if (isStroke && !isCommand && guard.holds(key)) {
      actions.run(() => {
        // `useInput` belongs to no place on the screen, so it hears these as it would in Ink.
        this.keys.emit(key);
        // An arrow may be a choice of button. Were it dropped, a later Enter would press the wrong one.
        if (directions.some(name => isKey(key, name))) this.actByDefault(key);
      });
      return;
    }
    if (isStroke && hotkeys.isInSequence && !hotkeys.wants(key) && !isKey(key, 'escape'))
      actions.run(() => hotkeys.finish());
    const noteTaker = isStroke ? guard.watch(key, actions.isUpdateDue()) : undefined;
    let taker: Taker = this.keys.isHeard ? 'hooks' : 'nobody';
    actions.run(() => {
      const consumer = this.offer(key);
      if (!consumer) this.keys.emit(key);
      taker = consumer ?? (this.actByDefault(key) ? 'handler' : taker);
    });
    noteTaker?.(taker);
  }

  /** Returns who consumed the key, if anyone did. */
  private offer(key: KeyInput): Taker | undefined {
    const {interrupt, suspend} = this.actions;
    const {isTyping} = this;
    const isInterrupt = interrupt !== undefined && isKey(key, 'ctrl+c');
    if (key.eventType === 'release') return isInterrupt ? 'handler' : undefined;

    if (!(key.text !== '' && isTyping) && this.hotkeys.press(key)) return 'handler';
    // Before `onKey`, so that a handler that consumes everything cannot trap the user.
    if (isInterrupt) interrupt();
    if (isInterrupt) return 'handler';
    if (
      bubble(keyPath(this.keyTarget(), key), ({onKey}, consume) =>
        onKey?.(toKeyEvent(key, consume)),
      )
    )
      return isTyping ? 'field' : 'handler';
    if (!suspend || !isKey(key, 'ctrl+z')) return undefined;
    suspend();
    return 'handler';
  }

  /** Returns whether the key pressed something. */
  private actByDefault(key: KeyInput): boolean {
    const {focus} = this;
    if (key.eventType === 'release') return false;
    if (isKey(key, 'ctrl+l')) this.actions.redraw();
    if (!focus.isEnabled) return false;
    const direction = directions.find(name => isKey(key, name));
    if (direction) focus.move(direction);
    else if (isKey(key, 'tab')) focus.step(1);
    else if (isKey(key, 'shift+tab')) focus.step(-1);
    else if (isKey(key, 'escape') && focus.active instanceof HookTarget) focus.set(undefined);
    else if (focus.element && (isKey(key, 'enter') || isKey(key, 'space'))) {
      const {onPress} = inputPropsOf(focus.element);
      onPress?.();
      return onPress !== undefined;
    }
    return false;
  }
}
