import {splitGraphemes} from '../../layout/text/graphemes.js';
import type {KeyInput} from './events.js';
import type {FocusManager} from './focus/focus-manager.js';
import {HookTarget} from './focus/targets.js';
import {bubble, inputPropsOf} from './handlers.js';
import type {Hotkeys} from './hotkeys.js';
import {isKey, toKeyEvent} from './key-pattern.js';
import {textKey} from './parser/keys.js';
import {Signal} from './signal.js';

const directions = ['up', 'down', 'left', 'right'] as const;

export type KeyActions = {
  /** Runs handlers, renders the state that they set, and settles focus. */
  run(handlers: () => void): void;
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

  constructor(
    private readonly focus: FocusManager,
    private readonly hotkeys: Hotkeys,
    private readonly actions: KeyActions,
  ) {}

  key(key: KeyInput): void {
    const isRun = key.name === '' && key.text !== '';
    const isOnlyForHooks = this.hotkeys.isEmpty && !this.focus.element;
    if (isRun && !isOnlyForHooks && !this.isTyping) {
      this.separateKeys(key.text);
      return;
    }
    this.actions.run(() => {
      if (this.offer(key)) return;
      this.keys.emit(key);
      this.actByDefault(key);
    });
  }

  /** A paste is text, so it never runs a hotkey or presses anything. */
  paste(text: string): void {
    this.actions.run(() => {
      if (bubble(this.keyTarget(), ({onPaste}, consume) => onPaste?.({text, consume}))) return;
      if (this.pastes.isHeard) this.pastes.emit(text);
      else this.keys.emit(textKey(text));
    });
  }

  private get isTyping(): boolean {
    const {element} = this.focus;
    return element !== undefined && inputPropsOf(element).acceptsText === true;
  }

  private keyTarget(): FocusManager['keyTarget'] | undefined {
    return this.focus.scope.tree?.interactive.size ? this.focus.keyTarget : undefined;
  }

  /** Keys typed faster than they were read still count one by one; `useInput` gets the rest as a run. */
  private separateKeys(text: string): void {
    const graphemes = splitGraphemes(text);
    let unconsumed = '';
    let index = 0;
    for (; index < graphemes.length && !this.isTyping; index++) {
      const key = textKey(graphemes[index]);
      this.actions.run(() => {
        if (this.offer(key)) return;
        unconsumed += key.text;
        this.actByDefault(key);
      });
    }
    if (unconsumed) this.actions.run(() => this.keys.emit(textKey(unconsumed)));
    if (index < graphemes.length) this.key(textKey(graphemes.slice(index).join('')));
  }

  /** Returns whether the key was consumed. */
  private offer(key: KeyInput): boolean {
    const {interrupt, suspend} = this.actions;
    const isInterrupt = interrupt !== undefined && isKey(key, 'ctrl+c');
    if (key.eventType === 'release') return isInterrupt;

    const hotkey = key.text !== '' && this.isTyping ? undefined : this.hotkeys.find(key);
    hotkey?.run(key);
    if (hotkey) return true;
    // Before `onKey`, so that a handler that consumes everything cannot trap the user.
    if (isInterrupt) interrupt();
    if (isInterrupt) return true;
    if (bubble(this.keyTarget(), ({onKey}, consume) => onKey?.(toKeyEvent(key, consume))))
      return true;
    if (!suspend || !isKey(key, 'ctrl+z')) return false;
    suspend();
    return true;
  }

  private actByDefault(key: KeyInput): void {
    const {focus} = this;
    if (key.eventType === 'release') return;
    if (isKey(key, 'ctrl+l')) this.actions.redraw();
    if (!focus.isEnabled) return;
    const direction = directions.find(name => isKey(key, name));
    if (direction) focus.move(direction);
    else if (isKey(key, 'tab')) focus.step(1);
    else if (isKey(key, 'shift+tab')) focus.step(-1);
    else if (isKey(key, 'escape') && focus.active instanceof HookTarget) focus.set(undefined);
    else if (focus.element && (isKey(key, 'enter') || isKey(key, 'space'))) {
      inputPropsOf(focus.element).onPress?.();
    }
  }
}
