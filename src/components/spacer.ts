import type {ReactElement} from 'react';
import {hostElement} from './element.js';

/** Takes up the spare room along its parent's direction. */
export function Spacer(): ReactElement {
  return hostElement('box', {flexGrow: 1});
}
