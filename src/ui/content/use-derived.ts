import {type DependencyList, useLayoutEffect, useMemo, useRef} from 'react';

/** As `useMemo`, but `derive` is given the last result that was shown, to reuse what it can. */
export function useDerived<Value>(
  derive: (earlier: Value | undefined) => Value,
  inputs: DependencyList,
): Value {
  const shown = useRef<Value>(undefined);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the caller lists them
  const value = useMemo(() => derive(shown.current), inputs);
  useLayoutEffect(() => {
    shown.current = value;
  }, [value]);
  return value;
}
