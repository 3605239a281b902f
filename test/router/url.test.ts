import fc from 'fast-check';
import {expect, test} from 'vitest';
import {resolveUrl, searchParamsOf, urlOf} from '../../src/router/url.js';

test.each([
  ['beer', '/drinks/cold/beer'],
  ['..', '/drinks'],
  ['../hot/./tea/', '/drinks/hot/tea'],
  ['../../../..', '/'],
  ['?page=2', '/drinks/cold?page=2'],
  ['#top', '/drinks/cold?page=1'],
  ['//a///b/', '/a/b'],
  ['/a/%2e%2E/%61dmin', '/admin'],
  ['/100%/%zz%20', '/100%/%zz '],
  ['/a%2Fb/c%3F', '/a%2Fb/c%3F'],
])('from /drinks/cold?page=1, %s is %s', (href, expected) => {
  expect(urlOf(resolveUrl(href, resolveUrl('/drinks/cold?page=1')))).toBe(expected);
});

test('a pathname leads back to the same segments, so it is never decoded twice', () => {
  const piece = fc.constantFrom(
    '%',
    '25',
    '2F',
    '2e',
    '/',
    '.',
    '?',
    '#',
    '%3F',
    'é',
    '%CC%81',
    'e',
  );
  fc.assert(
    fc.property(fc.array(piece, {maxLength: 10}), pieces => {
      const {pathname, segments} = resolveUrl(pieces.join(''));
      expect(resolveUrl(pathname).segments).toEqual(segments);
    }),
    {seed: 6, numRuns: 3000},
  );
});

test('the query is a plain object, with an array for a repeated key', () => {
  const query = searchParamsOf(resolveUrl('/?q=a+b&tag=x&tag=y&__proto__=z'));
  expect(Object.entries(query)).toEqual([
    ['q', 'a b'],
    ['tag', ['x', 'y']],
    ['__proto__', 'z'],
  ]);
  expect(Object.getPrototypeOf(query)).toBe(Object.prototype);
});
