import type {ReactElement, ReactNode} from 'react';
import {hostElement} from '../components/element.js';

/** The box round an item, or round a group of them. */
export const stackOf = (key: number, children: ReactNode): ReactElement =>
  hostElement('box', {flexDirection: 'column', flexShrink: 0, children}, key);

/** Stands in for items that are not mounted. `key` is that of the first, from which it must differ. */
export const gapOf = (key: number, height: number): ReactElement =>
  hostElement('box', {height, flexShrink: 0}, key - 0.5);
