import {type Highlight, useHighlight} from '../shared/use-highlight.js';
import {isDisabledOption, type Option, type OptionValue, optionValue} from './option.js';

/** The highlighted option. It goes to the index `home` at first, and when any of `restartsOn` changes. */
export const useOptionHighlight = (
  options: readonly Option<OptionValue>[],
  home: number,
  restartsOn: readonly unknown[],
): Highlight =>
  useHighlight({
    items: options,
    getKey: optionValue,
    isItemDisabled: isDisabledOption,
    place: last => (last === undefined ? Math.max(0, home) : undefined),
    restartsOn,
  });
