export type OptionValue = string | number;

/** An option in full. */
export type OptionDetails<Value extends OptionValue = string> = {
  /** What `onChange` gets. No two options may share one. */
  readonly value: Value;
  /** What is shown. By default, the value. */
  readonly label?: string;
  /** Shown faintly after the label. */
  readonly description?: string;
  /** Shows the option, but keeps it from being chosen. */
  readonly disabled?: boolean;
};

/** Something to choose: a value that is its own label, or an object that says more. */
export type Option<Value extends OptionValue = string> = Value | OptionDetails<Value>;

export const detailsOf = <Value extends OptionValue>(
  option: Option<Value>,
): OptionDetails<Value> => (typeof option === 'object' ? option : {value: option});

export const optionValue = <Value extends OptionValue>(option: Option<Value>): Value =>
  typeof option === 'object' ? option.value : option;

export const labelOf = (option: Option<OptionValue>): string =>
  typeof option === 'object' ? (option.label ?? String(option.value)) : String(option);

export const isDisabledOption = (option: Option<OptionValue>): boolean =>
  typeof option === 'object' && option.disabled === true;

/** The first option that can be chosen, from an index on in a direction, or -1. */
export function enabledFrom(
  options: readonly Option<OptionValue>[],
  from: number,
  step: 1 | -1,
): number {
  for (let index = from; index >= 0 && index < options.length; index += step) {
    if (!isDisabledOption(options[index])) return index;
  }
  return -1;
}

export function checkOptions(prop: string, options: unknown): void {
  if (Array.isArray(options)) return;
  throw new TypeError(`${prop} must be an array, not ${options}. Give [] until they load.`);
}
