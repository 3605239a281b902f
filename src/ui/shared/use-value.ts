import {useState} from 'react';

type Source<Value, Changed> = {
  readonly value?: Value | null;
  readonly defaultValue?: Value;
  readonly onChange?: (value: Changed) => void;
};

/**
 * The `value` prop where there is one, and otherwise state that starts at `defaultValue` or `empty`.
 * A `value` of null stands for `empty`. The setter calls `onChange`, unless the value is the same.
 */
export function useValue<Value, Changed extends Value = Value>(
  {value, defaultValue, onChange}: Source<Value, Changed>,
  empty: Value,
): [Value, (next: Changed) => void] {
  const [cleared] = useState(() => empty);
  const [own, setOwn] = useState(() => (defaultValue === undefined ? empty : defaultValue));
  // A parent that keeps the value clears it with undefined, which must not bring back an old one.
  if (value !== undefined && !Object.is(own, cleared)) setOwn(() => cleared);
  const current = value === undefined ? own : (value ?? cleared);
  const change = (next: Changed): void => {
    if (Object.is(next, current)) return;
    if (value === undefined) setOwn(() => next);
    onChange?.(next);
  };
  return [current, change];
}
