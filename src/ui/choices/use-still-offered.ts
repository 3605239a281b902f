import {useState} from 'react';
import {type Option, type OptionValue, optionValue} from './option.js';

type Options = readonly Option<OptionValue>[];
type Chosen = OptionValue | readonly OptionValue[] | undefined;

class Offers {
  /** The chosen values that have had an option. Any other may be waiting for its own to load. */
  readonly #seen = new Set<OptionValue>();
  #last: {options: Options; chosen: Chosen; result: Chosen} | undefined;

  narrow(options: Options, chosen: Chosen): Chosen {
    if (chosen === undefined || options.length === 0) return chosen;
    if (this.#last?.options === options && this.#last.chosen === chosen) return this.#last.result;
    const values = typeof chosen === 'object' ? chosen : [chosen];
    const missing = new Set(values);
    for (let index = 0; index < options.length && missing.size > 0; index++) {
      const value = optionValue(options[index]);
      if (missing.delete(value)) this.#seen.add(value);
    }
    const kept = values.filter(value => !(missing.has(value) && this.#seen.has(value)));
    const narrowed = typeof chosen === 'object' ? kept : undefined;
    this.#last = {options, chosen, result: kept.length === values.length ? chosen : narrowed};
    return this.#last.result;
  }
}

/** Gives a function that leaves out of a value what has been taken from the options. */
export function useStillOffered<Value extends Chosen>(options: Options): (value: Value) => Value {
  const [offers] = useState(() => new Offers());
  return value => offers.narrow(options, value) as Value;
}
