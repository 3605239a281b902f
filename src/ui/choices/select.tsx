import {type ReactElement, useMemo} from 'react';
import {useNarrowedControl} from '../form/use-form-control.js';
import type {ControlProps, ValueProps} from '../shared/props.js';
import {labelOf, type OptionValue, optionValue} from './option.js';
import {OptionBox, type OptionBoxProps, splitBoxProps} from './option-box.js';
import {useStillOffered} from './use-still-offered.js';

export type SelectProps<Value extends OptionValue = string> = ControlProps &
  ValueProps<Value> &
  OptionBoxProps<Value> & {
    /** Called each time that an option is chosen, even if it was the value already. */
    readonly onSubmit?: (value: Value) => void;
  };

/** One of any number of options, which typing filters. */
export function Select<Value extends OptionValue = string>(
  props: SelectProps<Value>,
): ReactElement {
  const [box, {onSubmit, ...rest}] = splitBoxProps<Value, SelectProps<Value>>('Select', props);
  const {options} = box;
  const control = useNarrowedControl<Value | undefined, Value>(
    rest,
    undefined,
    useStillOffered(options),
  );
  const {value} = control;
  const chosen = useMemo(
    () => options.findIndex(option => optionValue(option) === value),
    [options, value],
  );
  return (
    <OptionBox
      {...{...box, control}}
      isMultiple={false}
      home={chosen}
      summary={chosen < 0 ? '' : labelOf(options[chosen])}
      lookOf={option => ({isChosen: optionValue(option) === value})}
      onPick={option => {
        control.setValue(optionValue(option));
        onSubmit?.(optionValue(option));
      }}
    />
  );
}
