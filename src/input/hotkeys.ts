import type {Fiber} from 'react-reconciler';
import type {KeyInput} from './events.js';
import {isModal, type Scope, type Scopes} from './focus/scopes.js';
import {type HotkeyPlace, placesOf} from './hotkey-places.js';
import {isChord, isKey, isSameKey} from './key-pattern.js';
import {Signal} from './signal.js';

/** A hotkey that is in force. */
export type Hotkey = {
  /** The keys that run it, as they were written. Part way through a sequence, those still to come. */
  readonly keys: readonly string[];
  readonly description: string | undefined;
  /** Part way through a sequence, the keys that have been pressed, such as `ctrl+x`. */
  readonly prefix?: string;
};

export type HotkeyBinding = {
  /** The ways to run it, each of one key or a sequence. */
  readonly sequences: readonly (readonly string[])[];
  readonly description: string | undefined;
  readonly place: HotkeyPlace;
  run(key: KeyInput): void;
};

/** One way to run a binding. `height` is that of the highest open scope that it belongs to. */
type Entry = {
  readonly binding: HotkeyBinding;
  readonly steps: readonly string[];
  readonly height: number;
};

/** How long a hotkey waits to see whether it is the start of a longer one. */
const AMBIGUOUS_MS = 1000;
/** A letter may have been pressed by accident, and should not count towards `d d` a minute later. */
const LAPSE_MS = 3000;
const NO_KEYS: readonly KeyInput[] = [];

const isSameSequence = (a: Entry, b: Entry): boolean =>
  a.steps.length === b.steps.length && a.steps.every((step, at) => isSameKey(step, b.steps[at]));

/** Which hotkeys are in force, and how far a sequence has got. */
export class Hotkeys {
  readonly changed = new Signal();
  private bindings: readonly HotkeyBinding[] = [];
  private open: readonly Scope[];
  private inForce: readonly Entry[] | undefined;
  private foundAt = 0;
  private listed: readonly Hotkey[] | undefined;
  /** The keys so far of a sequence that is under way. */
  private pressed = NO_KEYS;
  private timer: NodeJS.Timeout | undefined;

  /** `runLater` runs handlers for which no key has arrived. */
  constructor(
    private readonly scopes: Scopes,
    private readonly rootFiber: () => Fiber,
    private readonly runLater: (handlers: () => void) => void,
  ) {
    this.open = scopes.open;
  }

  get isEmpty(): boolean {
    return this.bindings.length === 0;
  }

  get isInSequence(): boolean {
    return this.pressed.length > 0;
  }

  add(binding: HotkeyBinding): () => void {
    this.set([...this.bindings, binding]);
    return () => this.set(this.bindings.filter(other => other !== binding));
  }

  /** Catches up with the scopes that have opened and closed. */
  restack(): void {
    if (this.open === this.scopes.open) return;
    this.open = this.scopes.open;
    this.cancel();
    this.set(this.bindings);
  }

  /** Whether a key would run a hotkey, or begin or continue a sequence. */
  wants(key: KeyInput): boolean {
    return this.matching(key).length > 0;
  }

  /** Whether the hotkey that wants a key is the page's, and no open scope's. */
  isPageKey(key: KeyInput): boolean {
    return this.matching(key).at(-1)?.height === -1;
  }

  /** Returns whether the key was taken. Escape gives up a sequence that has no use for it. */
  press(key: KeyInput): boolean {
    const matches = this.matching(key);
    if (matches.length === 0) return isKey(key, 'escape') && this.cancel();
    const pressed = [...this.pressed, key];
    const whole = matches.findLast(({steps}) => steps.length === pressed.length);
    const longer = matches.findLast(({steps}) => steps.length > pressed.length);
    if (!longer || (whole && whole.height > longer.height)) {
      this.cancel();
      whole?.binding.run(key);
      return true;
    }
    this.advance(pressed);
    if (whole || !isChord(longer.steps[0])) {
      const finish = (): void => this.runLater(() => this.finish());
      this.timer = setTimeout(finish, whole ? AMBIGUOUS_MS : LAPSE_MS);
    }
    return true;
  }

  /** Ends a sequence early, and runs the hotkey that its keys so far are, if there is one. */
  finish(): void {
    const {pressed} = this;
    const whole = this.candidates.findLast(({steps}) => steps.length === pressed.length);
    this.cancel();
    whole?.binding.run(pressed[pressed.length - 1]);
  }

  /** Gives up a sequence. Returns whether one was under way. */
  cancel(): boolean {
    if (!this.isInSequence) return false;
    this.advance(NO_KEYS);
    return true;
  }

  /** Outermost first, without keys that a later binding has taken over. */
  readonly list = (): readonly Hotkey[] => {
    if (this.listed) return this.listed;
    const done = this.pressed.length;
    const entries = this.candidates.filter(({steps}) => steps.length > done);
    const live = entries.filter(
      (entry, index) => !entries.slice(index + 1).some(later => isSameSequence(entry, later)),
    );
    this.listed = [...new Set(live.map(({binding}) => binding))].map(binding => {
      const own = live.filter(entry => entry.binding === binding);
      const keys = own.map(({steps}) => steps.slice(done).join(' '));
      const hotkey = {keys, description: binding.description};
      return done === 0 ? hotkey : {...hotkey, prefix: own[0].steps.slice(0, done).join(' ')};
    });
    return this.listed;
  };

  private matching(key: KeyInput): Entry[] {
    const done = this.pressed.length;
    return this.candidates.filter(({steps}) => steps.length > done && isKey(key, steps[done]));
  }

  /** The entries in force that begin with the keys pressed so far. Of two, the later wins. */
  private get candidates(): readonly Entry[] {
    const {pressed} = this;
    // What a component renders beside a scope may have changed, and with it whose its hotkeys are.
    if (this.open.length > 0 && this.foundAt !== this.scopes.moment) this.inForce = undefined;
    this.foundAt = this.scopes.moment;
    this.inForce ??= this.findInForce();
    if (pressed.length === 0) return this.inForce;
    return this.inForce.filter(({steps}) =>
      pressed.every((key, at) => at < steps.length && isKey(key, steps[at])),
    );
  }

  private findInForce(): Entry[] {
    const {open} = this;
    const tests = open.map(scope => placesOf(scope, this.rootFiber()));
    const modal = open.findLastIndex(({node}) => isModal(node));
    return this.bindings
      .flatMap(binding => {
        const height = tests.findLastIndex(has => has(binding.place));
        return binding.sequences.map(steps => ({binding, steps, height}));
      })
      .filter(({steps, height}) => height >= modal || isChord(steps[0]))
      .sort((a, b) => a.height - b.height || a.binding.place.rank - b.binding.place.rank);
  }

  private advance(pressed: readonly KeyInput[]): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.pressed = pressed;
    this.listed = undefined;
    this.changed.emit();
  }

  private set(bindings: readonly HotkeyBinding[]): void {
    this.bindings = bindings;
    this.inForce = undefined;
    this.listed = undefined;
    if (this.isInSequence && this.list().length === 0) this.cancel();
    else this.changed.emit();
  }
}
