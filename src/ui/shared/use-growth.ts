import {type RefObject, useLayoutEffect, useState} from 'react';
import type {DOMElement} from '../../index.js';

/**
 * The `flexGrow` with which a box fills its parent across, down or both. Flexbox stretches it one
 * way, and would grow it the other even past a size that it was given.
 */
export function useGrowth(
  ref: RefObject<DOMElement | null>,
  {across, down}: {across: boolean; down: boolean},
): number {
  const [isInColumn, setIsInColumn] = useState(true);
  useLayoutEffect(() => {
    const direction = ref.current?.parentNode?.style.flexDirection ?? 'row';
    if (direction.startsWith('column') !== isInColumn) setIsInColumn(!isInColumn);
  });
  return Number(isInColumn ? down : across);
}
