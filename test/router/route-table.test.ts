import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {ApiTable} from '../../src/router/api/api-table.js';
import {pageFile, RouteTable} from '../../src/router/table/route-table.js';
import {paramsOf} from '../../src/router/table/segments.js';
import {resolveUrl} from '../../src/router/url.js';

const table = (...names) => new RouteTable('pages', names);

function open(routes, url, language = undefined) {
  const {segments} = resolveUrl(url);
  const route = routes.match(segments);
  return route && {file: pageFile(route, language), params: paramsOf(route.segments, segments)};
}

describe('files', () => {
  test.each(
    [
      'about',
      'about/index',
      'about/page',
      'about/screen',
      '(site)/about',
      '(a)/about/(b)/page',
    ].flatMap(stem =>
      ['tsx', 'ts', 'jsx', 'js', 'mdx', 'md'].map(extension => `${stem}.${extension}`),
    ),
  )('%s is /about', name => {
    expect(open(table(name), '/about')).toEqual({file: `pages/${name}`, params: {}});
  });

  test.each([
    '_draft.tsx',
    '_parts/button.tsx',
    '.hidden.tsx',
    '.cache/a.tsx',
    'a.test.tsx',
    'a.spec.js',
    'a.d.ts',
    'a.tsx~',
    '#a.tsx#',
    '.#a.tsx',
    '.a.tsx.swp',
    'a.tsx.bak',
    'a.tsx___jb_tmp___',
    'notes.txt',
  ])('%s is ignored', name => {
    expect(table(name).files).toEqual([]);
  });

  test.each(['app', 'src/app'])('in %s only page and screen files are routes', folder => {
    const names = ['page.tsx', 'index.tsx', 'helper.ts', 'a/screen.tsx', 'a/[not a param].tsx'];
    const patterns = new RouteTable(folder, names).pages.map(route => route.pattern);
    expect(patterns.sort()).toEqual(['/', '/a']);
  });

  test('spaces and accents match however they are encoded or composed', () => {
    const routes = table('my page.tsx', 'cafe\u0301.tsx', '日本/[名前].tsx');
    expect(open(routes, '/my%20page').file).toBe('pages/my page.tsx');
    expect(open(routes, '/caf%C3%A9').file).toBe('pages/cafe\u0301.tsx');
    expect(open(routes, '/日本/東京').params).toEqual({名前: '東京'});
  });

  test('a URL reaches no file that is not a page', () => {
    const routes = table('index.tsx', 'layout.tsx', 'access.ts', '_secret.tsx', 'a/b.tsx');
    const urls = [
      '/layout',
      '/access',
      '/_secret',
      '/a%2Fb',
      '/a/b.tsx',
      '/../secret',
      '/__proto__',
    ];
    expect(urls.filter(url => open(routes, url))).toEqual([]);
  });
});

describe('parameters', () => {
  test('take one segment, one or more, or any number', () => {
    const routes = table('one/[id].tsx', 'some/[...slug].tsx', 'any/[[...slug]].tsx');
    expect(open(routes, '/one/a%20b%2Fc/').params).toEqual({id: 'a b/c'});
    expect(open(routes, '/one/a/b')).toBeUndefined();
    expect(open(routes, '/some/a/b').params).toEqual({slug: ['a', 'b']});
    expect(open(routes, '/some')).toBeUndefined();
    expect(open(routes, '/any/a').params).toEqual({slug: ['a']});
    expect(open(routes, '/any').params).toStrictEqual({});
  });

  test('the matcher agrees with trying every route and taking the most specific', () => {
    const rank = part => ['[[...', '[...', '[', ''].findIndex(start => part.startsWith(start));
    const regex = parts =>
      new RegExp(
        `^${parts.map(part => ['(/.+)?', '/.+', '/[^/]+', `/${part}`][rank(part)]).join('')}$`,
      );
    const specificity = parts => `${parts.map(rank).join('')}9`;
    const naive = (routes, path) =>
      routes
        .filter(parts => regex(parts).test(path.map(segment => `/${segment}`).join('')))
        .sort((a, b) => specificity(b).localeCompare(specificity(a)))[0];
    const route = fc
      .tuple(
        fc.array(fc.constantFrom('a', 'b', '[]'), {maxLength: 3}),
        fc.constantFrom([], [], ['[...rest]'], ['[[...rest]]']),
      )
      .map(([head, tail]) => [...head.map((part, i) => part.replace('[]', `[p${i}]`)), ...tail]);
    const fileOf = parts => [...parts, 'page.tsx'].join('/');

    fc.assert(
      fc.property(
        fc.uniqueArray(route, {selector: fileOf, maxLength: 25, size: 'max'}),
        fc.array(fc.constantFrom('a', 'b', 'c'), {maxLength: 5}),
        (routes, path) => {
          const expected = naive(routes, path);
          const found = open(table(...routes.map(fileOf)), `/${path.join('/')}`);
          expect(found?.file).toBe(expected && `pages/${fileOf(expected)}`);
          // Putting the parameters back into the route must give the path again.
          const filled = expected?.flatMap(part =>
            rank(part) === 3 ? part : (found.params[part.replace(/\W/g, '')] ?? []),
          );
          expect(filled).toEqual(expected && path);
        },
      ),
      {seed: 6, numRuns: 1500},
    );
  });
});

describe('translations', () => {
  test('go by region, language, default, with MDX before TSX at each step', () => {
    const order = ['en-US', 'en', ''].flatMap(tag =>
      ['mdx', 'tsx'].map(extension => ['page', tag, extension].filter(Boolean).join('.')),
    );
    for (const [index, name] of order.entries()) {
      const routes = table('page.it.mdx', 'page.en-GB.mdx', ...order.slice(index));
      expect(open(routes, '/', 'en_US.UTF-8').file).toBe(`pages/${name}`);
    }
  });

  test('a dot in a plain name marks a translation only before a language', () => {
    const routes = table('about.md', 'about.it.md', 'node.js.md');
    expect(open(routes, '/about', 'it-CH').file).toBe('pages/about.it.md');
    expect(open(routes, '/node.js').file).toBe('pages/node.js.md');
  });

  test('a page that exists in one language only is shown to everyone', () => {
    expect(open(table('page.it.tsx'), '/', 'de').file).toBe('pages/page.it.tsx');
  });
});

test.each([
  [['about.tsx', 'about/index.tsx'], 'pages/about.tsx and pages/about/index.tsx both match /about'],
  [['[id].tsx', '[name].tsx'], 'pages/[id].tsx and pages/[name].tsx both match'],
  [['(a)/x.tsx', '(b)/x.tsx'], 'pages/(a)/x.tsx and pages/(b)/x.tsx both match /x'],
  [['a.js', 'a.tsx'], 'pages/a.js and pages/a.tsx'],
  [['access.js', 'access.ts'], 'pages/access.js and pages/access.ts'],
  [['[...all]/edit.tsx'], 'pages/[...all]/edit.tsx: the catch-all [...all] must be the last'],
  [['[user-id].tsx'], 'pages/[user-id].tsx: the parameter "user-id" is not an identifier'],
  [['[[id]].tsx'], 'pages/[[id]].tsx: the parameter "[id]" is not an identifier'],
  [['post-[id].tsx'], 'pages/post-[id].tsx: a parameter must be a whole segment'],
  [['[id]/[id].tsx'], 'pages/[id]/[id].tsx uses the parameter "id" twice'],
  [['access.mjs'], 'pages/access.mjs would guard nothing'],
])('%j is refused, by name', (names, message) => {
  expect(() => table(...names)).toThrow(message);
});

test('api files are matched in the same way, under /api', () => {
  const api = new ApiTable('api', ['users/[id].ts', 'users/index.ts', 'ping/route.ts', '_db.ts']);
  expect(api.handlers.map(({pattern}) => pattern)).toEqual([
    '/api/ping',
    '/api/users/[id]',
    '/api/users',
  ]);
  expect(() => new ApiTable('api', ['a.ts', 'a/index.ts'])).toThrow('api/a.ts and api/a/index.ts');
});
