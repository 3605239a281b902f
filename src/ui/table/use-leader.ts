import {type Key, useLayoutEffect, useRef, useState} from 'react';

type Leader = {
  /** Whether the selection is held on the first row, whichever that is. */
  readonly isHeld: boolean;
  /** Takes note of where the user has put the selection. */
  moveTo(index: number): void;
};

/**
 * Holds a selection that is on the first row there, as live data is sorted under it. Following its
 * row would drag the view away from the rows that the order is meant to show.
 */
export function useLeader(
  key: Key | undefined,
  startsFirst: boolean,
  onChange: () => void,
): Leader {
  const [isFirst, setIsFirst] = useState(startsFirst);
  const isHeld = isFirst && key !== undefined;
  const known = useRef(key);
  useLayoutEffect(() => {
    const before = known.current;
    known.current = key;
    if (isHeld && before !== undefined && before !== key) onChange();
  });
  return {isHeld, moveTo: index => setIsFirst(index === 0)};
}
