import type {Document} from 'yaml';
import {fieldTypes} from './metadata-fields.js';

type Yaml = typeof import('yaml');

/** Whether a number is only digits that name something, as in `007`, or is more than JSON can hold. */
const losesDigits = (written: string, value: number): boolean =>
  /^0\d+$/.test(written) ||
  !Number.isFinite(value) ||
  (/^-?\d+$/.test(written) && !Number.isSafeInteger(value));

/**
 * Turns back into text what YAML read as a number, where that changed it: the title `1.10` is not
 * `1.1`. An amount, such as `price: 9.90`, is the same however it is spelt, and stays a number.
 */
export function keepSpelling(document: Document, {visit, isPair, isScalar}: Yaml): void {
  visit(document, {
    Scalar(role, node, ancestors): void {
      const {value, source: written = ''} = node;
      if (node.tag || value === null || typeof value === 'string') return;
      const pairs = ancestors.filter(isPair);
      const keyNode = pairs.at(-1)?.key;
      const key = isScalar(keyNode) ? String(keyNode.value) : '';
      const type = pairs.length === 1 ? fieldTypes[key] : undefined;
      const isText = role === 'key' || type === 'string' || /(title|versions?)$/i.test(key);
      const isChanged =
        typeof value === 'number'
          ? written !== String(value) && (isText || (!type && losesDigits(written, value)))
          : type === 'string';
      if (isChanged) node.value = written;
    },
  });
}
