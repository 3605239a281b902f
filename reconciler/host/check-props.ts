import boxes from 'cli-boxes';
import type {HostProps} from '../tree/props.js';

/** Refuses what could not be painted, while React can still name the element and catch the throw. */
export function checkProps({borderStyle}: HostProps): void {
  if (!borderStyle || typeof borderStyle !== 'string' || Object.hasOwn(boxes, borderStyle)) return;
  const names = Object.keys(boxes).join(', ');
  throw new TypeError(`borderStyle ${JSON.stringify(borderStyle)} is not one of ${names}.`);
}
