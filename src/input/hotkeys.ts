import type {KeyInput} from './events.js';
import {isKey, isSameKey, parseKeyPattern} from './key-pattern.js';
import {Signal} from './signal.js';

/** A hotkey that is in force. */
export type Hotkey = {
  /** The keys that run it, as they were written. */
  readonly keys: readonly string[];
  readonly description: string | undefined;
};

export type HotkeyBinding = Hotkey & {
  /** Of two bindings for one key, the one with the higher rank gets it. */
  readonly rank: number;
  run(key: KeyInput): void;
};

function isChord(text: string): boolean {
  const key = parseKeyPattern(text);
  return key.ctrl || key.alt || key.super;
}

export class Hotkeys {
  readonly changed = new Signal();
  private bindings: readonly HotkeyBinding[] = [];
  /** For each modal scope that is open, the ranks of the bindings that were in force before it. */
  private mutes: readonly ReadonlySet<number>[] = [];
  private listed: readonly Hotkey[] | undefined;

  get isEmpty(): boolean {
    return this.bindings.length === 0;
  }

  add(binding: HotkeyBinding): () => void {
    this.set([...this.bindings, binding].sort((a, b) => a.rank - b.rank));
    return () => this.set(this.bindings.filter(other => other !== binding));
  }

  /** Turns off the hotkeys that are in force now, other than chords, until the result is called. */
  mute(): () => void {
    const ranks = new Set(this.bindings.map(({rank}) => rank));
    this.set(this.bindings, [...this.mutes, ranks]);
    return () =>
      this.set(
        this.bindings,
        this.mutes.filter(other => other !== ranks),
      );
  }

  find(key: KeyInput): HotkeyBinding | undefined {
    return this.bindings.findLast(binding => this.keysOf(binding).some(text => isKey(key, text)));
  }

  /** Outermost first, without keys that a later binding has taken over. */
  readonly list = (): readonly Hotkey[] => {
    this.listed ??= this.bindings
      .map((binding, index) => {
        const taken = this.bindings.slice(index + 1).flatMap(later => this.keysOf(later));
        const keys = this.keysOf(binding).filter(
          key => !taken.some(other => isSameKey(key, other)),
        );
        return {keys, description: binding.description};
      })
      .filter(({keys}) => keys.length > 0);
    return this.listed;
  };

  private keysOf({keys, rank}: HotkeyBinding): readonly string[] {
    return this.mutes.some(ranks => ranks.has(rank)) ? keys.filter(isChord) : keys;
  }

  private set(bindings: readonly HotkeyBinding[], mutes = this.mutes): void {
    this.mutes = mutes;
    this.bindings = bindings;
    this.listed = undefined;
    this.changed.emit();
  }
}
