import type {ReactElement, ReactNode} from 'react';
import type {BoxProps} from './box.js';
import {hostElement} from './element.js';

export type FocusScopeProps = BoxProps & {
  /**
   * Also turns off the hotkeys and `onKey` handlers of the page round it, other than for keys with
   * Ctrl, Alt or Super. @default false
   */
  readonly modal?: boolean;
  readonly children?: ReactNode;
};

/**
 * A box that keeps focus and the mouse inside it while it shows, and then gives focus back. Of
 * several, the one that is painted on top has them. It stacks its children.
 */
export function FocusScope({modal = false, ...props}: FocusScopeProps): ReactElement {
  return hostElement('box', {flexDirection: 'column', ...props, trap: modal ? 'modal' : 'focus'});
}
