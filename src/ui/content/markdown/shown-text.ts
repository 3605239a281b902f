import {isValidElement, type ReactNode} from 'react';
import {addressAfter, CodeSpan, Image, imageText, Link} from './inline-elements.js';

export type Look = {
  readonly hasColor: boolean;
  readonly showsAddresses: boolean;
  readonly ambiguousWidth: 1 | 2;
};
type Props = {children?: ReactNode; href?: string; alt?: string};

/** The characters that inline content will show, for the columns of a table and for searches. */
export function shownText(node: ReactNode, look: Look): string {
  if (typeof node === 'string' || typeof node === 'number') return String(node);
  if (Array.isArray(node)) return node.map(child => shownText(child, look)).join('');
  if (!isValidElement<Props>(node)) return '';
  const {children, href = '', alt} = node.props;
  if (node.type === Image) return imageText(alt);
  const text = shownText(children, look);
  if (node.type === CodeSpan && !look.hasColor) return `\`${text}\``;
  return node.type === Link && look.showsAddresses ? text + addressAfter(children, href) : text;
}
