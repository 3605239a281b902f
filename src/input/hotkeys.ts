import type {KeyInput} from './events.js';
import {isKey, isSameKey} from './key-pattern.js';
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

export class Hotkeys {
  readonly changed = new Signal();
  private bindings: readonly HotkeyBinding[] = [];
  private listed: readonly Hotkey[] | undefined;

  get isEmpty(): boolean {
    return this.bindings.length === 0;
  }

  add(binding: HotkeyBinding): () => void {
    this.set([...this.bindings, binding].sort((a, b) => a.rank - b.rank));
    return () => this.set(this.bindings.filter(other => other !== binding));
  }

  find(key: KeyInput): HotkeyBinding | undefined {
    return this.bindings.findLast(({keys}) => keys.some(text => isKey(key, text)));
  }

  /** Outermost first, without keys that a later binding has taken over. */
  readonly list = (): readonly Hotkey[] => {
    this.listed ??= this.bindings
      .map(({keys, description}, index) => {
        const taken = this.bindings.slice(index + 1).flatMap(later => later.keys);
        return {keys: keys.filter(key => !taken.some(other => isSameKey(key, other))), description};
      })
      .filter(({keys}) => keys.length > 0);
    return this.listed;
  };

  private set(bindings: readonly HotkeyBinding[]): void {
    this.bindings = bindings;
    this.listed = undefined;
    this.changed.emit();
  }
}
