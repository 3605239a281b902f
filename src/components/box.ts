import type {ReactElement, ReactNode, RefAttributes} from 'react';
import type {AriaProps} from '../../reconciler/tree/aria.js';
import type {Surface} from '../../reconciler/tree/props.js';
import type {BoxStyle} from '../../reconciler/tree/styles.js';
import type {InputProps} from '../input/handlers.js';
import {type DOMElement, hostElement, passOn} from './element.js';

export type BoxProps = BoxStyle &
  AriaProps &
  InputProps & {
    /**
     * Draws cells inside the border and under the children, once the box's size is known. It is
     * called again when that size or the function changes, and does not affect layout.
     */
    readonly draw?: (surface: Surface) => void;
  };

export type ContainerProps = RefAttributes<DOMElement> & {readonly children?: ReactNode};

/** A flexbox container. Its children lie in a row unless `flexDirection` says otherwise. */
export function Box(props: BoxProps & ContainerProps): ReactElement {
  return hostElement('box', passOn(props));
}
