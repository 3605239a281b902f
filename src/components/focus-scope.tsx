import {type ReactElement, type ReactNode, useLayoutEffect, useRef} from 'react';
import {useRoot} from '../hooks/use-root.js';
import {Box, type BoxProps} from './box.js';
import {type DOMElement, nodeOf} from './element.js';

export type FocusScopeProps = BoxProps & {
  /**
   * Also turns off the hotkeys that were in force before it, other than those with Ctrl, Alt or
   * Super. @default false
   */
  readonly modal?: boolean;
  readonly children?: ReactNode;
};

/**
 * A box that keeps focus and the mouse inside it while it is mounted, and then gives focus back. It
 * stacks its children.
 */
export function FocusScope({modal = false, ...props}: FocusScopeProps): ReactElement {
  const {focus, hotkeys} = useRoot().interaction;
  const ref = useRef<DOMElement>(null);
  useLayoutEffect(() => (ref.current ? focus.openScope(nodeOf(ref.current)) : undefined), [focus]);
  // Hotkeys are added in later effects, so those that come with the scope are not among them.
  useLayoutEffect(() => (modal ? hotkeys.mute() : undefined), [hotkeys, modal]);
  return <Box flexDirection="column" {...props} ref={ref} />;
}
