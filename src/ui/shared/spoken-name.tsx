import type {ReactElement} from 'react';
import {Text, useIsScreenReaderEnabled} from '../../index.js';

/** The name of a group, for screen readers. As the group's `aria-label` it would hide the members. */
export function SpokenName({name}: {readonly name: string | undefined}): ReactElement | null {
  return useIsScreenReaderEnabled() && name ? <Text>{name}</Text> : null;
}
