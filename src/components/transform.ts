import type {ReactElement, ReactNode} from 'react';
import {hostElement} from './element.js';

export type TransformProps = {
  /** Rewrites each line, which comes with its styles as SGR sequences. Keep its width. */
  readonly transform: (children: string, index: number) => string;
  /** What a screen reader reads in place of the children. */
  readonly accessibilityLabel?: string;
  readonly children?: ReactNode;
};

/** Passes the text inside it through a function, as strings. */
export function Transform({
  transform,
  accessibilityLabel,
  children,
}: TransformProps): ReactElement | null {
  if (children === undefined || children === null) return null;
  return hostElement('text', {transform, 'aria-label': accessibilityLabel, children});
}
