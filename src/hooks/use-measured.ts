import {useLayoutEffect, useRef, useState} from 'react';
import {useLatest} from './use-latest.js';
import {useRoot} from './use-root.js';

const isSame = <Fields extends object>(a: Fields, b: Fields): boolean =>
  (Object.keys(a) as (keyof Fields)[]).every(key => a[key] === b[key]);

/** State that is read from each layout. A change is rendered before that layout's frame is drawn. */
export function useMeasured<Fields extends object>(measure: () => Fields, initial: Fields): Fields {
  const {laidOut} = useRoot().frames;
  const [fields, setFields] = useState(initial);
  const last = useRef(fields);
  const latest = useLatest(measure);
  useLayoutEffect(
    () =>
      laidOut.subscribe(() => {
        const next = latest.current();
        if (isSame(next, last.current)) return;
        last.current = next;
        setFields(next);
      }),
    [laidOut, latest],
  );
  return fields;
}
