import type {ReactElement} from 'react';
import {hostElement} from './element.js';

export type NewlineProps = {
  /** How many line breaks. @default 1 */
  readonly count?: number;
};

/** A line break inside a `Text`. */
export function Newline({count = 1}: NewlineProps): ReactElement {
  return hostElement('text', {children: '\n'.repeat(count)});
}
