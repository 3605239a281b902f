import type {ReactElement, Ref} from 'react';
import {jsx} from 'react/jsx-runtime';
import type {Node as YogaNode} from 'yoga-layout';
import type {HostType} from '../../reconciler/host/host-config.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import {ElementHandle} from '../../reconciler/tree/handle.js';
import type {HostProps} from '../../reconciler/tree/props.js';
import type {BoxStyle} from '../../reconciler/tree/styles.js';
import type {InputProps} from '../input/handlers.js';

type DOMText = {
  readonly nodeName: '#text';
  readonly nodeValue: string;
  readonly parentNode: DOMElement | undefined;
};

/** What a `ref` on a `Box` or a `Text` holds. Give it to `measureElement` and the like. */
export type DOMElement = {
  readonly nodeName: 'ink-root' | 'ink-box' | 'ink-text' | 'ink-virtual-text';
  readonly parentNode: DOMElement | undefined;
  readonly childNodes: (DOMElement | DOMText)[];
  readonly attributes: Record<string, boolean | string | number>;
  readonly style: BoxStyle;
  /**
   * For reading only, and only while the element is mounted. Its values are not rounded.
   * @deprecated Use `measureElement`. Reading this has Yoga lay out the element and all round it from
   * then on, which is several times slower.
   */
  readonly yogaNode?: YogaNode;
};

export function nodeOf(element: DOMElement): ElementNode {
  const node = ElementHandle.nodeOf(element);
  if (node) return node;
  throw new TypeError('That is not an element. Pass what the ref of a <Box> or a <Text> holds.');
}

const isDevelopment = Object.isFrozen(jsx('div', {}));

/**
 * A component's props, for its host element. React's development build needs a copy: it gives the
 * props of a keyed element a `key` that warns when it is read, and would then take that for a real one.
 */
export const passOn = <Props extends object>(props: Props): Props =>
  isDevelopment ? {...props} : props;

export const hostElement = jsx as unknown as (
  type: HostType,
  props: HostProps & InputProps & {ref?: Ref<DOMElement>},
  key?: number,
) => ReactElement;
