import {
  type ReactElement,
  type ReactNode,
  type Ref,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react';
import {Box, type DOMElement, ScrollView} from '../../index.js';
import type {ValueProps, WidgetProps} from '../shared/props.js';
import {splitFlow} from '../shared/split-flow.js';
import {useValue} from '../shared/use-value.js';
import {
  FieldContext,
  FormContext,
  FormOutletContext,
  type FormState,
  type FormValues,
  SubmitContext,
} from './contexts.js';
import {ErrorMessage} from './error-message.js';
import {FormSession, type FormStatus} from './form-session.js';
import type {FormValidator} from './validate.js';

export type FormProps<Values extends object = FormValues, Output = Values> = WidgetProps &
  ValueProps<Values> & {
    /** A Standard Schema, such as zod's, or a function that returns messages by field name. */
    readonly validate?: FormValidator<Values, Output>;
    /**
     * Called with valid values, as a schema has parsed them. The form is busy until a promise
     * settles, and shows the message of an error that is thrown.
     */
    readonly onSubmit?: (values: NoInfer<Output>) => unknown;
    /** Disables every control in the form. */
    readonly disabled?: boolean;
    /** `Field`s, and usually a `<Button type="submit">`. */
    readonly children?: ReactNode;
  };

type FrameProps = WidgetProps & {
  ref: Ref<DOMElement>;
  failure: string | undefined;
  children: ReactNode;
};

/** Scrolls a form that is short of room, so that focus never moves to a field out of sight. */
function Frame({ref, failure, children, ...layout}: FrameProps): ReactElement {
  const {flow, box} = splitFlow(layout);
  const [overflows, setOverflows] = useState(false);
  return (
    <Box {...box} ref={ref} flexDirection="column">
      <ScrollView
        scrollbar={overflows}
        onScroll={view => setOverflows(view.contentHeight > view.height)}
      >
        <Box flexGrow={1} {...flow}>
          {children}
        </Box>
      </ScrollView>
      {failure && (
        <Box flexShrink={0}>
          <ErrorMessage>{failure}</ErrorMessage>
        </Box>
      )}
    </Box>
  );
}

/** Gathers the values of its `Field`s, validates them and submits them. */
export function Form<Values extends object = FormValues, Output = Values>({
  value,
  defaultValue,
  onChange,
  onSubmit,
  validate,
  disabled = false,
  children,
  ...box
}: FormProps<Values, Output>): ReactElement {
  const [typed, setValues] = useValue({value, defaultValue, onChange}, {} as Values);
  const values = typed as FormValues;
  const [status, setStatus] = useState<FormStatus>();
  const [session] = useState(() => new FormSession(setStatus));
  const {errors, failure, isSubmitting} = status ?? session.status;

  useLayoutEffect(() => {
    const before = session.inputs.values;
    session.inputs = {values, validate, onSubmit};
    if (before !== values) void session.recheck();
  });

  const submitter = useMemo(
    () => ({isSubmitting, isDisabled: disabled, submit: session.submit}),
    [isSubmitting, disabled, session],
  );
  const outlet = useContext(FormOutletContext);
  useLayoutEffect(() => outlet?.(submitter), [outlet, submitter]);

  const state: FormState = {
    ...submitter,
    values,
    errors,
    element: session.element,
    register: session.register,
    leave: session.leave,
    submitFrom: session.submitFrom,
    change(name, next): void {
      session.noteEdit(name);
      setValues({...session.values, [name]: next} as Values);
    },
  };
  return (
    <FormContext value={state}>
      <SubmitContext value={submitter}>
        <Frame {...box} ref={session.element} failure={failure}>
          <FieldContext value={undefined}>
            <FormOutletContext value={undefined}>{children}</FormOutletContext>
          </FieldContext>
        </Frame>
      </SubmitContext>
    </FormContext>
  );
}
