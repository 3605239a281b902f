import {type RefObject, useLayoutEffect, useRef} from 'react';
import {type DOMElement, useSavedPosition} from '../../index.js';
import type {ValueProps} from '../shared/props.js';
import {useHighlight} from '../shared/use-highlight.js';
import {useValue} from '../shared/use-value.js';
import {isDisabledOption, type Option, type OptionValue, optionValue} from './option.js';

/** The index of the tab that shows, or -1, and the way to choose another. */
export function useChosenTab<Value extends OptionValue>(
  tabs: readonly Option<Value>[],
  props: ValueProps<Value>,
  bar: RefObject<DOMElement | null>,
): [number, (value: Value) => void] {
  const [value, setValue] = useValue<Value | undefined, Value>(props, undefined);
  const found = tabs.findIndex(tab => optionValue(tab) === value);
  const lastEnabled = useRef<Value>(undefined);
  // A tab stays if it was disabled when the app chose it, or if all are, as they may be during a save.
  const mayStay = lastEnabled.current !== value || tabs.every(isDisabledOption);
  const {index, isDisplaced} = useHighlight({
    items: tabs,
    getKey: optionValue,
    isItemDisabled: tab => isDisabledOption(tab) && !(mayStay && optionValue(tab) === value),
    place: () => (props.value === null || found >= 0 ? found : undefined),
    restartsOn: [value],
  });
  useLayoutEffect(() => {
    if (found >= 0 && !isDisabledOption(tabs[found])) lastEnabled.current = value;
    else if (lastEnabled.current !== value) lastEnabled.current = undefined;
    if (isDisplaced && index !== found) setValue(optionValue(tabs[index]));
  });

  const shown = index < 0 ? undefined : optionValue(tabs[index]);
  useSavedPosition(bar, {
    save: () => ({tab: shown}),
    restore(saved): void {
      const tab = tabs.find(other => optionValue(other) === saved?.tab && !isDisabledOption(other));
      if (tab !== undefined && optionValue(tab) !== shown) setValue(optionValue(tab));
    },
  });
  return [index, setValue];
}
