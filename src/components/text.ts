import type {ReactElement, ReactNode, RefAttributes} from 'react';
import type {AriaLabelProps} from '../../reconciler/tree/aria.js';
import type {BoxStyle, TextStyle, WrapStyle} from '../../reconciler/tree/styles.js';
import type {FocusProps, MouseProps} from '../input/handlers.js';
import {type DOMElement, hostElement, passOn} from './element.js';

export type TextProps = TextStyle &
  WrapStyle &
  Pick<BoxStyle, 'userSelect'> &
  AriaLabelProps &
  FocusProps &
  MouseProps & {readonly children?: ReactNode};

/** Styled text. It holds strings and other `Text`s, and understands SGR styles and OSC 8 links in them. */
export function Text(props: TextProps & RefAttributes<DOMElement>): ReactElement | null {
  if (props.children !== undefined && props.children !== null)
    return hostElement('text', passOn(props));
  return props['aria-label'] ? hostElement('text', passOn(props)) : null;
}
