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

export type FormState = {
  readonly values: FormValues;
  readonly errors: ReadonlyMap<string, string>;
  readonly isSubmitting: boolean;
  readonly isDisabled: boolean;
  register(field: FieldEntry): () => void;
  change(name: string, value: unknown): void;
  /** Focus has left a field, so its error may show. */
  leave(name: string): void;
  submit(): void;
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
export const FieldContext = /* @__PURE__ */ createContext<FieldLink | undefined>(undefined);
