type MaybePromise<Value> = Value | Promise<Value>;

type Issue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | {readonly key: PropertyKey})[] | undefined;
};

/** The part of Standard Schema, which zod, valibot and ArkType implement, that a form uses. */
export type Schema<Output = unknown> = {
  readonly '~standard': {
    readonly types?: {readonly output: Output} | undefined;
    readonly validate: (
      value: unknown,
    ) => MaybePromise<
      {readonly value: unknown; readonly issues?: undefined} | {readonly issues: readonly Issue[]}
    >;
  };
};

type Message = string | undefined | null | false;

/** Checks one value: a schema, or a function that returns what is wrong, if anything. */
export type Validator<Value> = Schema | ((value: Value) => MaybePromise<Message>);

/** Checks all the values: a schema, or a function that returns messages by field name. */
export type FormValidator<Values, Output> =
  | Schema<Output>
  | ((values: Values) => MaybePromise<{readonly [Name in keyof Values]?: Message} | undefined>);

/** A `FormValidator` whose types have been checked where it was given. */
export type AnyFormValidator = Schema | ((values: never) => MaybePromise<object | undefined>);

/** The name under which an error about the values as a whole is kept. */
export const WHOLE_FORM = '';

export type FieldCheck = {
  readonly name: string;
  readonly required: boolean;
  readonly validate?: Validator<never>;
};

export type Verdict = {readonly errors: ReadonlyMap<string, string>; readonly output: unknown};

// ArkType's schemas are functions too.
const isSchema = (validator: object): validator is Schema => '~standard' in validator;

export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)) || 'Something went wrong';

function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !/\S/.test(value);
  return Array.isArray(value) ? value.length === 0 : (value ?? false) === false;
}

function nameOf({path}: Issue): string {
  const first = path?.[0] ?? WHOLE_FORM;
  return String(typeof first === 'object' ? first.key : first);
}

async function checkField({required, validate}: FieldCheck, value: unknown): Promise<Message> {
  if (required && isBlank(value)) return 'Required';
  if (!validate) return undefined;
  if (!isSchema(validate)) return validate(value as never);
  return (await validate['~standard'].validate(value)).issues?.[0]?.message;
}

async function checkWhole(
  validate: AnyFormValidator | undefined,
  values: object,
): Promise<{messages: [string, Message][]; output?: unknown}> {
  if (!validate || !isSchema(validate)) {
    const messages = (await validate?.(values as never)) ?? {};
    return {messages: Object.entries(messages), output: values};
  }
  const result = await validate['~standard'].validate(values);
  if (result.issues) return {messages: result.issues.map(issue => [nameOf(issue), issue.message])};
  return {messages: [], output: result.value};
}

/** The first error of each field, and what a schema made of the values. A check that throws fails. */
export async function checkForm(
  values: Readonly<Record<string, unknown>>,
  fields: readonly FieldCheck[],
  validate: AnyFormValidator | undefined,
): Promise<Verdict> {
  const [whole, ...ofFields] = await Promise.all([
    checkWhole(validate, values).catch(error => ({
      messages: [[WHOLE_FORM, messageOf(error)] as const],
      output: undefined,
    })),
    ...fields.map(
      async field =>
        [field.name, await checkField(field, values[field.name]).catch(messageOf)] as const,
    ),
  ]);
  const errors = new Map<string, string>();
  for (const [name, message] of [...ofFields, ...whole.messages]) {
    if (message && !errors.has(name)) errors.set(name, message);
  }
  return {errors, output: whole.output};
}
