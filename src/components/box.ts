import {createElement, type ReactElement, type ReactNode, type RefAttributes} from 'react';
import {borderInsets} from '../../layout/style/layout-style.js';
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
    /** Shown in place of a `sticky` box while it is stuck. It may be of another height, and takes no focus. */
    readonly stickyChildren?: ReactNode;
  };

export type ContainerProps = RefAttributes<DOMElement> & {readonly children?: ReactNode};

/** Both sets of children are always laid out, so that a scroll has only to choose between them. */
function withStandIn({
  stickyChildren,
  children,
  ...props
}: BoxProps & ContainerProps): ReactElement {
  // Offsets count from inside the border, and it stands in for the border too.
  const {left, top, right, bottom} = borderInsets(props);
  const standIn =
    stickyChildren &&
    hostElement('box', {
      isStandIn: true,
      position: 'absolute',
      flexDirection: props.flexDirection,
      left: -left,
      right: -right,
      ...(props.sticky === 'bottom' ? {bottom: -bottom} : {top: -top}),
      'aria-hidden': true,
      children: stickyChildren,
    });
  return createElement('box', props, children, props.sticky && standIn ? standIn : null);
}

/** A flexbox container. Its children lie in a row unless `flexDirection` says otherwise. */
export function Box(props: BoxProps & ContainerProps): ReactElement {
  return 'stickyChildren' in props ? withStandIn(props) : hostElement('box', passOn(props));
}
