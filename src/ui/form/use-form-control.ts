import {useContext, useLayoutEffect} from 'react';
import type {ControlProps, ValueProps} from '../shared/props.js';
import {type Control, useControl} from '../shared/use-control.js';
import {useValue} from '../shared/use-value.js';
import {FieldContext, FormContext} from './contexts.js';

export type FormControl<Value, Changed> = Control & {
  readonly value: Value;
  readonly setValue: (value: Changed) => void;
  readonly isDisabled: boolean;
  readonly isInvalid: boolean;
  /** For `aria-state`. */
  readonly ariaState: {readonly disabled: boolean; readonly required: boolean};
  /** Submits the form round the control, where there is one. */
  readonly submitForm: (() => void) | undefined;
};

type Props<Value, Changed> = ControlProps &
  Omit<ValueProps<Value>, 'onChange'> & {readonly onChange?: (value: Changed) => void};

/** Focus and value for a control, which inside a `Field` reads and writes the form's value. */
export function useFormControl<Value, Changed extends Value = Value>(
  {value: given, defaultValue, onChange, disabled, ...rest}: Props<Value, Changed>,
  empty: Value,
): FormControl<Value, Changed> {
  const form = useContext(FormContext);
  const field = useContext(FieldContext);
  const isDisabled = Boolean(disabled || form?.isDisabled);
  const [value, setValue] = useValue<Value, Changed>(
    {
      value: given ?? (field && ((field.value ?? defaultValue ?? empty) as Value)),
      defaultValue,
      onChange(next): void {
        field?.change(next);
        onChange?.(next);
      },
    },
    empty,
  );
  useLayoutEffect(() => {
    if (!field) return;
    field.shown.current = {value, isDisabled};
    return () => {
      field.shown.current = undefined;
    };
  });
  return {
    ...useControl({...rest, disabled: isDisabled}),
    value,
    setValue,
    isDisabled,
    isInvalid: field?.isInvalid ?? false,
    ariaState: {disabled: isDisabled, required: field?.isRequired ?? false},
    submitForm: form?.submit,
  };
}
