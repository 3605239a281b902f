import {createContext, type RefObject} from 'react';
import type {DOMElement} from '../../index.js';
import type {Validator} from './validate.js';

export type FormValues = Readonly<Record<string, unknown>>;

/** What a form knows of one of its fields. */
export type FieldEntry = {
  readonly name: string;
  readonly element: RefObject<DOMElement | null>;
  /** The value that the field's control shows, which may be its own default. */
  readonly shown: RefObject<{readonly value: unknown; readonly isDisabled: boolean} | undefined>;
  readonly rules: RefObject<{readonly required: boolean; readonly validate?: Validator<never>}>;
};

/** What a submit button needs of its form. */
export type Submitter = {
  readonly isSubmitting: boolean;
  readonly isDisabled: boolean;
  submit(): void;
};

/** Lends a form to buttons that lie outside it, until the result is called. */
export type FormOutlet = (form: Submitter) => () => void;

export type FormState = Submitter & {
  readonly element: RefObject<DOMElement | null>;
  readonly values: FormValues;
  readonly errors: ReadonlyMap<string, string>;
  register(field: FieldEntry): () => void;
  change(name: string, value: unknown): void;
  /** Focus has left a field, so its error may show. */
  leave(name: string): void;
  /** Enter was pressed in a control. */
  submitFrom(control: DOMElement | null): void;
};

/** What a `Field` tells the control inside it. */
export type FieldLink = {
  readonly value: unknown;
  readonly isInvalid: boolean;
  readonly isRequired: boolean;
  readonly shown: FieldEntry['shown'];
  change(value: unknown): void;
};

export const FormContext = /* @__PURE__ */ createContext<FormState | undefined>(undefined);
export const SubmitContext = /* @__PURE__ */ createContext<Submitter | undefined>(undefined);
export const FormOutletContext = /* @__PURE__ */ createContext<FormOutlet | undefined>(undefined);
export const FieldContext = /* @__PURE__ */ createContext<FieldLink | undefined>(undefined);
