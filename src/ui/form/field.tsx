import {type ReactElement, type ReactNode, useContext, useLayoutEffect, useRef} from 'react';
import {
  Box,
  type DOMElement,
  focusElement,
  scrollIntoView,
  Text,
  useFocusState,
} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';
import {FieldContext, type FieldEntry, FormContext, type FormState} from './contexts.js';
import {ErrorBelow, useHasNeighbour} from './error-below.js';
import {ErrorMessage} from './error-message.js';
import type {Validator} from './validate.js';

/** What a function child gets, to connect a control of your own. */
export type FieldBinding<Value> = {
  /** The field's value in the form, which is undefined until it has one. */
  readonly value: Value | undefined;
  /** Sets it. */
  readonly onChange: (value: Value) => void;
};

export type FieldProps<Value = string> = WidgetProps & {
  /** The key of the field's value among the form's. */
  readonly name: string;
  /** Shown above the control. A click on it focuses the control. */
  readonly label?: string;
  /** A hint beside the label, which an error replaces. */
  readonly description?: string;
  /** Refuses blank text, an empty choice and an unchecked box. */
  readonly required?: boolean;
  /** A Standard Schema, or a function that returns what is wrong with the value, if anything. */
  readonly validate?: Validator<Value>;
  /** An error of your own to show, such as a server's. It does not stop a submit. */
  readonly error?: string;
  /** One of Platen's controls, which needs no `value` or `onChange`, or a function for your own. */
  readonly children?: ReactNode | ((field: FieldBinding<Value>) => ReactNode);
};

function useForm(name: string): FormState {
  const form = useContext(FormContext);
  if (!name)
    throw new TypeError('<Field> needs a name, which is the key of its value in the form.');
  if (form) return form;
  throw new Error(`<Field name="${name}"> keeps its value in a form. Put a <Form> around it.`);
}

/** A control in a `Form`, under its label and its error. */
export function Field<Value = string>({
  name,
  label,
  description,
  required = false,
  validate,
  error: given,
  children,
  ...box
}: FieldProps<Value>): ReactElement {
  const {colors} = useTheme();
  const {values, errors, register, change, leave, element: form} = useForm(name);
  const element = useRef<DOMElement>(null);
  const shown = useRef<FieldEntry['shown']['current']>(undefined);
  const rules = useRef({required, validate});
  const wasClicked = useRef(false);
  const {hasFocusWithin} = useFocusState(element);
  useLayoutEffect(() => {
    rules.current = {required, validate};
  });
  useLayoutEffect(() => register({name, element, shown, rules}), [register, name]);
  useLayoutEffect(() => {
    if (!hasFocusWithin) leave(name);
    // Focus scrolls only the control into view. Under a pressed button, nothing may move.
    else if (!wasClicked.current) scrollIntoView(element.current);
    wasClicked.current = false;
  }, [hasFocusWithin, leave, name]);

  const error = errors.get(name) ?? given;
  const value = (Object.hasOwn(values, name) ? values[name] : undefined) as Value | undefined;
  const onChange = (next: unknown): void => change(name, next);
  const link = {value, change: onChange, shown, isInvalid: Boolean(error), isRequired: required};
  // Beside the label, an error would widen the field, or wrap and push its control out of line.
  const isBelow = useHasNeighbour(element, form, Boolean(error));
  const note =
    error && !isBelow ? (
      <ErrorMessage>{error}</ErrorMessage>
    ) : (
      <Text color={colors.muted}>{description}</Text>
    );
  return (
    <Box
      flexDirection="column"
      flexShrink={0}
      {...box}
      ref={element}
      onMouseDown={() => {
        wasClicked.current = !hasFocusWithin;
      }}
    >
      {label && (
        <Box columnGap={2} flexWrap="wrap" onClick={() => focusElement(element.current)}>
          <Text bold color={hasFocusWithin ? colors.accent : undefined} aria-label={label}>
            {label}
            {required && <Text color={colors.muted}> *</Text>}
          </Text>
          {note}
        </Box>
      )}
      <FieldContext value={typeof children === 'function' ? undefined : link}>
        {typeof children === 'function' ? children({value, onChange}) : children}
      </FieldContext>
      {/* The row is always there, or an error would move a button from under the pointer. */}
      {error && isBelow ? (
        <ErrorBelow>{error}</ErrorBelow>
      ) : (
        <Box minHeight={1}>{label ? null : note}</Box>
      )}
    </Box>
  );
}
