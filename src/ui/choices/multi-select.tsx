import {type ReactElement, useMemo} from 'react';
import {useNarrowedControl} from '../form/use-form-control.js';
import type {ControlProps, SubmitProps, ValueProps} from '../shared/props.js';
import {checkMarks} from './choice-row.js';
import {isDisabledOption, labelOf, type Option, type OptionValue, optionValue} from './option.js';
import {OptionBox, type OptionBoxProps, splitBoxProps} from './option-box.js';
import {useStillOffered} from './use-still-offered.js';

export type MultiSelectProps<Value extends OptionValue = string> = ControlProps &
  Omit<ValueProps<readonly Value[]>, 'onChange'> &
  SubmitProps<Value[]> &
  OptionBoxProps<Value> & {
    /** Called with the chosen values, in the order in which they were chosen. */
    readonly onChange?: (values: Value[]) => void;
  };

const NONE: readonly never[] = [];
const MAX_NAMED = 3;

function summarize<Value extends OptionValue>(
  options: readonly Option<Value>[],
  values: readonly Value[],
): string {
  if (values.length > MAX_NAMED) return `${values.length} selected`;
  return values
    .map(value => labelOf(options.find(option => optionValue(option) === value) ?? value))
    .join(', ');
}

/** Any number of options, which typing filters. */
export function MultiSelect<Value extends OptionValue = string>(
  props: MultiSelectProps<Value>,
): ReactElement {
  const [box, {onSubmit, ...rest}] = splitBoxProps<Value, MultiSelectProps<Value>>(
    'MultiSelect',
    props,
  );
  const {options, dropdown} = box;
  const control = useNarrowedControl<readonly Value[], Value[]>(
    rest,
    NONE,
    useStillOffered(options),
  );
  const {value: values, setValue, submitForm} = control;
  const chosen = useMemo(() => new Set(values), [values]);
  const summary = useMemo(() => summarize(options, values), [options, values]);

  /** Adds them all, unless all are chosen already. */
  const toggle = (some: readonly Option<Value>[]): void => {
    const toggled = new Set(some.filter(option => !isDisabledOption(option)).map(optionValue));
    const missing = [...toggled].filter(value => !chosen.has(value));
    if (missing.length > 0) setValue([...values, ...missing]);
    else if (toggled.size > 0) setValue(values.filter(value => !toggled.has(value)));
  };
  const confirm = (): void => {
    if (onSubmit) onSubmit([...values]);
    else if (!dropdown) submitForm?.();
  };

  return (
    <OptionBox
      {...{...box, control, summary}}
      isMultiple
      home={0}
      status={values.length > 0 ? `${values.length} ✓` : undefined}
      lookOf={option => {
        const isChosen = chosen.has(optionValue(option));
        return {isChosen, mark: isChosen ? checkMarks.on : checkMarks.off};
      }}
      onPick={option => toggle([option])}
      onPickAll={toggle}
      onConfirm={confirm}
    />
  );
}
