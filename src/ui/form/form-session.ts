import type {RefObject} from 'react';
import {closestModal, type DOMElement, focusElement, scrollIntoView} from '../../index.js';
import type {FieldEntry, FormValues} from './contexts.js';
import {type AnyFormValidator, checkForm, messageOf, type Verdict, WHOLE_FORM} from './validate.js';

export type FormStatus = {
  /** The errors to show beside fields. */
  readonly errors: ReadonlyMap<string, string>;
  /** What went wrong that belongs to no field. */
  readonly failure?: string;
  readonly isSubmitting: boolean;
};

export type FormInputs = {
  readonly values: FormValues;
  readonly validate?: AnyFormValidator;
  readonly onSubmit?: (output: never) => unknown;
};

const pathTo = (element: DOMElement): number[] =>
  element.parentNode
    ? [...pathTo(element.parentNode), element.parentNode.childNodes.indexOf(element)]
    : [];

/** The order of the tree, which is that of Tab. */
function compareOrder(a: DOMElement, b: DOMElement): number {
  const other = pathTo(b);
  return (
    pathTo(a)
      .map((index, depth) => index - other[depth])
      .find(Boolean) ?? 0
  );
}

/** A form's fields, and the checks and the submit that are under way. */
export class FormSession {
  readonly element: RefObject<DOMElement | null> = {current: null};
  inputs: FormInputs = {values: {}};
  status: FormStatus = {errors: new Map(), isSubmitting: false};
  private readonly fields = new Map<string, FieldEntry>();
  private readonly edited = new Set<string>();
  /** A field's error shows only once the user has edited and left it, or has submitted. */
  private readonly revealed = new Set<string>();
  private checks = 0;

  constructor(private readonly onStatus: (status: FormStatus) => void) {}

  readonly register = (field: FieldEntry): (() => void) => {
    const {name} = field;
    if (this.fields.has(name)) {
      throw new Error(`Two fields of one <Form> are named "${name}". Rename or remove one.`);
    }
    this.fields.set(name, field);
    return () => {
      for (const names of [this.fields, this.edited, this.revealed]) names.delete(name);
    };
  };

  /** The form's values, with those that its controls show of their own accord. */
  get values(): FormValues {
    const shown = [...this.fields.values()].flatMap(({name, shown}) =>
      shown.current ? [[name, shown.current.value]] : [],
    );
    return {...this.inputs.values, ...Object.fromEntries(shown)};
  }

  noteEdit(name: string): void {
    this.edited.add(name);
    if (this.status.failure) this.update({failure: undefined});
  }

  readonly leave = (name: string): void => {
    if (!this.edited.has(name) || this.revealed.has(name)) return;
    this.revealed.add(name);
    void this.recheck();
  };

  /** Brings the errors that show up to date. A slow answer never replaces a later one. */
  async recheck(): Promise<void> {
    if (this.revealed.size === 0) return;
    const turn = ++this.checks;
    const {errors} = await this.check();
    if (turn === this.checks) this.update({errors: this.shownOf(errors)});
  }

  readonly submit = async (): Promise<void> => {
    if (this.status.isSubmitting) return;
    this.update({isSubmitting: true, failure: undefined});
    for (const name of this.fields.keys()) this.revealed.add(name);
    const turn = ++this.checks;
    const {errors, output} = await this.check();
    if (turn === this.checks) this.update({errors: this.shownOf(errors)});
    const failure = errors.size > 0 ? this.refuse(errors) : await this.send(output);
    this.update({isSubmitting: false, failure});
  };

  /** Enter in a dialog is not for a form behind it, unless the dialog holds all of that form's fields. */
  readonly submitFrom = (control: DOMElement | null): void => {
    const modal = closestModal(control);
    const isHere = ({element}: Pick<FieldEntry, 'element'>): boolean =>
      closestModal(element.current) === modal;
    const fields = [...this.fields.values()];
    if (isHere(this) || (fields.length > 0 && fields.every(isHere))) void this.submit();
  };

  private async send(output: unknown): Promise<string | undefined> {
    // The app may now empty the form, which should not light up with errors.
    this.edited.clear();
    this.revealed.clear();
    try {
      await this.inputs.onSubmit?.(output as never);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  /** Focuses the first field that is wrong, and returns an error that has no field to show it. */
  private refuse(errors: Verdict['errors']): string | undefined {
    const wrong = [...errors.keys()]
      .flatMap(name => this.fields.get(name)?.element.current ?? [])
      .sort(compareOrder);
    scrollIntoView(wrong.find(element => focusElement(element)) ?? null);
    const [name, message] = [...errors].find(([name]) => !this.fields.has(name)) ?? [];
    return name === undefined || name === WHOLE_FORM ? message : `${name}: ${message}`;
  }

  private check(): Promise<Verdict> {
    const fields = [...this.fields.values()]
      .filter(({shown}) => !shown.current?.isDisabled)
      .map(({name, rules}) => ({name, ...rules.current}));
    return checkForm(this.values, fields, this.inputs.validate);
  }

  private shownOf(errors: Verdict['errors']): Verdict['errors'] {
    return new Map([...errors].filter(([name]) => this.revealed.has(name)));
  }

  private update(change: Partial<FormStatus>): void {
    this.status = {...this.status, ...change};
    this.onStatus(this.status);
  }
}
