import {type ReactElement, type ReactNode, useLayoutEffect, useRef} from 'react';
import {useRoot} from '../hooks/use-root.js';
import {Box, type BoxProps} from './box.js';
import {type DOMElement, nodeOf} from './element.js';

export type FocusScopeProps = BoxProps & {readonly children?: ReactNode};

/**
 * A box that keeps focus and the mouse inside it while it is mounted, and then gives focus back. It
 * stacks its children.
 */
export function FocusScope(props: FocusScopeProps): ReactElement {
  const {focus} = useRoot().interaction;
  const ref = useRef<DOMElement>(null);
  useLayoutEffect(() => (ref.current ? focus.openScope(nodeOf(ref.current)) : undefined), [focus]);
  return <Box flexDirection="column" {...props} ref={ref} />;
}
