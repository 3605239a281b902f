import type {ReactElement, RefObject} from 'react';
import type {Placement} from '../../layout/placement.js';
import type {ColorName} from '../../layout/text/color.js';
import type {BoxProps, ContainerProps} from './box.js';
import {type DOMElement, hostElement} from './element.js';

type SetByPlacement =
  'position' | 'top' | 'right' | 'bottom' | 'left' | 'maxWidth' | 'maxHeight' | `margin${string}`;

export type OverlayProps = Omit<BoxProps, SetByPlacement> & {
  /** An overlay does not scroll, so it cannot stick. */
  readonly sticky?: never;
  readonly stickyChildren?: never;
  /** The element to lie beside. With none, the overlay is placed on the screen. */
  readonly anchor?: RefObject<DOMElement | null>;
  /**
   * The side of the anchor, from which it flips if there is no room; or the place on the screen.
   * By default `bottom` with an anchor, and `center` without.
   */
  readonly placement?: Placement;
  /**
   * Moves it from the bottom to the top, or the other way, while it would hide most of the element
   * that has focus. If it would on both, it slides partly out of the window. @default false
   */
  readonly avoidFocus?: boolean;
  /** A colour, such as `#00000080`, to lay over all that is beneath the overlay. It takes no clicks. */
  readonly backdrop?: ColorName;
};

/**
 * A box painted over everything else, outside its ancestors' clipping, and never larger than the
 * window. Events still bubble to its ancestors, unless they are from a modal scope.
 * Percentages are of the window.
 */
export function Overlay(props: OverlayProps & ContainerProps): ReactElement {
  return hostElement('layer', {flexDirection: 'column', ...props});
}
