import {useContext, useLayoutEffect} from 'react';
import type {ControlProps, ValueProps} from '../shared/props.js';
import {type Control, useControl} from '../shared/use-control.js';
import {useValue} from '../shared/use-value.js';
import {FieldContext, type FieldLink, FormContext} from './contexts.js';

/** What `useFormControl` gives. */
export type FormControl<Value, Changed = Value> = Control & {
  readonly value: Value;
  /** Reports the user's change to `onChange` and to the form. */
  readonly setValue: (value: Changed) => void;
  /** Whether the control, or the form round it, is disabled. */
  readonly isDisabled: boolean;
  /** Whether its field shows an error. */
  readonly isInvalid: boolean;
  /** For `aria-state`. */
  readonly ariaState: {readonly disabled: boolean; readonly required: boolean};
  /** Submits the form round the control, where there is one. */
  readonly submitForm: (() => void) | undefined;
};

type Props<Value, Changed> = ControlProps &
  Omit<ValueProps<Value>, 'onChange'> & {readonly onChange?: (value: Changed) => void};

/** A field's control keeps no value of its own, so one that has none is null. */
const valueIn = <Value>({value}: FieldLink, defaultValue: Value | undefined): Value | null =>
  (value === undefined ? defaultValue : (value as Value)) ?? null;

/** Focus and value for a control, which inside a `Field` reads and writes the form's value. */
export function useFormControl<Value, Changed extends Value = Value>(
  props: Props<Value, Changed>,
  empty: Value,
): FormControl<Value, Changed> {
  const {wholeValue, ...control} = useNarrowedControl(props, empty, value => value);
  return control;
}

/** `narrow` gives the part of a value that the control can show. One that the app holds is left whole. */
export function useNarrowedControl<Value, Changed extends Value = Value>(
  {value: given, defaultValue, onChange, disabled, ...rest}: Props<Value, Changed>,
  empty: Value,
  narrow: (value: Value) => Value,
): FormControl<Value, Changed> & {readonly wholeValue: Value} {
  const form = useContext(FormContext);
  const field = useContext(FieldContext);
  const isDisabled = Boolean(disabled || form?.isDisabled);
  const [kept, setValue] = useValue<Value, Changed>(
    {
      value: given === undefined && field ? valueIn(field, defaultValue) : given,
      defaultValue,
      onChange(next): void {
        field?.change(next);
        onChange?.(next);
      },
    },
    empty,
  );
  const value = given === undefined ? narrow(kept) : kept;
  useLayoutEffect(() => {
    if (!field) return;
    field.shown.current = {value, isDisabled};
    return () => {
      field.shown.current = undefined;
    };
  });
  const control = useControl({...rest, disabled: isDisabled});
  return {
    ...control,
    value,
    wholeValue: kept,
    setValue,
    isDisabled,
    isInvalid: field?.isInvalid ?? false,
    ariaState: {disabled: isDisabled, required: field?.isRequired ?? false},
    submitForm: form && (() => form.submitFrom(control.ref.current)),
  };
}
