import {describe, expect, test} from 'vitest';
import {frame, openPages, says} from '../support/pages.js';

const counted = `const [n, setN] = useState(0); probe.bump = () => setN(n + 1);`;
/** Pages wait for `probe.finish()`. */
const gate = `new Promise(resolve => { probe.finish = resolve; })`;

test('a page gets its params and query as plain objects', async () => {
  const app = openPages(
    {'pages/[id].tsx': 'export default props => JSON.stringify(props);'},
    {initialRoute: '/a%20b/?q=1&q=2'},
  );
  await app.shows('{"params":{"id":"a b"},"searchParams":{"q":["1","2"]}}');
});

test('a page may be a string, an async function, a promise, a class or a memo', async () => {
  const app = openPages({
    'pages/index.tsx': `export default () => useState('hooks')[0];`,
    'pages/async.tsx': `export default async () => { await null; return 'async'; };`,
    'pages/promise.tsx': `export default () => Promise.resolve(<Text>promise</Text>);`,
    'pages/class.tsx': `import {Component} from 'react';
      export default class extends Component { render() { return <Text>class</Text>; } }`,
    'pages/memo.tsx': `import {memo} from 'react'; export default memo(() => <Text>memo</Text>);`,
  });
  await app.shows('hooks');
  for (const name of ['async', 'promise', 'class', 'memo']) {
    app.probe.router.push(`/${name}`);
    await app.shows(name);
  }
});

test('a page is loaded when it is first visited, and once', async () => {
  const app = openPages({
    'pages/index.tsx': says('home'),
    'pages/a.tsx': `probe.log.push('a'); ${says('a')}`,
  });
  await app.shows('home');
  expect(app.probe.log).toEqual([]);
  for (const [url, text] of [
    ['/a', 'a'],
    ['/', 'home'],
    ['/a', 'a'],
  ]) {
    app.probe.router.push(url);
    await app.shows(text);
  }
  expect(app.probe.log).toEqual(['a']);
});

describe('layout.tsx', () => {
  test('nests, gets params and keeps its state, while a page starts afresh', async () => {
    const app = openPages(
      {
        'pages/(site)/layout.tsx': frame('site'),
        'pages/(site)/[id]/layout.tsx': frame('user {params.id}: {n}', counted),
        'pages/(site)/[id]/index.tsx': `export default ({params}) => useState('first ' + params.id)[0];`,
      },
      {initialRoute: '/1'},
    );
    await app.shows('site', 'user 1: 0', 'first 1');
    app.probe.bump();
    app.probe.router.push('/2');
    await app.shows('site', 'user 2: 1', 'first 2');
  });

  test('may be async, and then runs again only on a refresh', async () => {
    const app = openPages(
      {
        'pages/x/layout.tsx': frame(`run {probe.log.push('')}`).replace(
          'function',
          'async function',
        ),
        'pages/x/a.tsx': says('a'),
        'pages/x/b.tsx': says('b'),
      },
      {initialRoute: '/x/a'},
    );
    await app.shows('run 1', 'a');
    app.probe.router.push('../b');
    await app.shows('run 1', 'b');
    app.probe.router.refresh();
    await app.shows('run 2', 'b');
  });
});

describe('loading.tsx', () => {
  test.each([
    ['loads', `await ${gate}; ${says('done')}`],
    ['awaits', `export default async () => { await ${gate}; return 'done'; };`],
    ['suspends', `const data = ${gate}; export default () => { use(data); return 'done'; };`],
  ])('is shown, inside the layouts, while a page %s', async (_, page) => {
    const app = openPages(
      {
        'pages/loading.tsx': says('wait'),
        'pages/x/layout.tsx': frame('x {n}', counted),
        'pages/x/index.tsx': says('index'),
        'pages/x/slow.tsx': page,
      },
      {initialRoute: '/x'},
    );
    await app.shows('x 0', 'index');
    app.probe.bump();
    app.probe.router.push('slow');
    await expect.poll(() => app.probe.finish).toBeDefined();
    await app.shows('x 1', 'wait');
    app.probe.finish();
    await app.shows('x 1', 'done');
  });

  test('without one, the old page stays until the new one is ready', async () => {
    const app = openPages({
      'pages/index.tsx': 'export default () => usePathname();',
      'pages/slow.tsx': `export default async () => { await ${gate}; return 'done'; };`,
    });
    await app.shows('/');
    app.probe.router.push('/slow');
    await expect.poll(() => app.probe.finish).toBeDefined();
    await app.waitUntilRenderFlush();
    expect(app.lines()).toEqual(['/']);
    app.probe.finish();
    await app.shows('done');
  });
});

describe('error.tsx', () => {
  const catches = name => `export default ({error, reset}) => {
    probe.reset = reset;
    return '${name}: ' + error.message;
  };`;

  test.each(['', 'async'])('catches a throw in a %s page, and reset tries again', async kind => {
    const app = openPages({
      'pages/error.tsx': catches('root'),
      'pages/index.tsx': `export default ${kind} () => { if (!probe.isFixed) throw new Error('no'); return 'ok'; };`,
    });
    await app.shows('root: no');
    app.probe.isFixed = true;
    app.probe.reset();
    await app.shows('ok');
  });

  test('the nearest one wins, but not over its own layout or itself', async () => {
    const throws = text => `export default () => { throw new Error('${text}'); };`;
    const app = openPages(
      {
        'pages/error.tsx': catches('root'),
        'pages/a/layout.tsx': frame('a'),
        'pages/a/error.tsx': catches('a'),
        'pages/a/index.tsx': throws('page'),
        'pages/b/layout.tsx': throws('layout'),
        'pages/b/error.tsx': catches('b'),
        'pages/b/index.tsx': says('b'),
        'pages/c/error.tsx': throws('handler'),
        'pages/c/index.tsx': throws('page'),
      },
      {initialRoute: '/a'},
    );
    await app.shows('a', 'a: page');
    app.probe.router.push('/b');
    await app.shows('root: layout');
    app.probe.router.push('/c');
    await app.shows('root: handler');
  });

  test.each([
    ['export const x = 1;', 'pages/index.tsx has no default export'],
    [
      'export default async () => useRouter().pathname;',
      'pages/index.tsx is async, so it cannot call hooks',
    ],
    ['export default <Text />;', 'pages/index.tsx: the default export must be a component'],
    ['\nexport default (;', 'pages/index.tsx:2:17: Unexpected ";"'],
    [`export default () => { throw new Error('boom'); };`, 'boom'],
  ])('without one, %j ends the app', async (page, message) => {
    await expect(openPages({'pages/index.tsx': page}).waitUntilExit()).rejects.toThrow(message);
  });

  test('without one, onError keeps the app alive', async () => {
    const errors = [];
    const app = openPages(
      {'pages/index.tsx': `export default () => { throw new Error('boom'); };`},
      {onError: error => errors.push(error.message)},
    );
    await app.shows('Page failed: /', 'boom');
    expect(errors).toEqual(['boom']);
  });
});

describe('not-found.tsx', () => {
  const missing = name => `export default ({url}) => '${name} lacks ' + url;`;

  test('the nearest one is shown, for an unknown path or for notFound()', async () => {
    const app = openPages(
      {
        'pages/not-found.tsx': missing('root'),
        'pages/(g)/docs/layout.tsx': frame('docs'),
        'pages/(g)/docs/not-found.tsx': missing('docs'),
        'pages/(g)/docs/sync.tsx': 'export default () => notFound();',
        'pages/(g)/docs/async.tsx': 'export default async () => notFound();',
      },
      {initialRoute: '/nothing?x=1'},
    );
    await app.shows('root lacks /nothing?x=1');
    for (const url of ['/docs/a/b', '/docs/sync', '/docs/async']) {
      app.probe.router.push(url);
      await app.shows('docs', `docs lacks ${url}`);
    }
  });

  test('without one, a plain screen offers the way back', async () => {
    const app = openPages({'pages/index.tsx': says('home')}, {initialHistory: ['/', '/x']});
    await app.shows('Page not found: /x', 'Go back');
    await app.send('\r');
    await app.shows('home');
  });
});

test('pages, layouts and loading screens follow the language', async () => {
  const app = openPages(
    {
      'pages/(a)/layout.tsx': frame('menu'),
      'pages/(a)/layout.it.tsx': frame('menù'),
      'pages/(a)/loading.tsx': says('wait'),
      'pages/(a)/loading.it.tsx': says('attendi'),
      'pages/(a)/page.tsx': says('hello'),
      'pages/(a)/page.it.tsx': `export default async () => { await ${gate}; return 'ciao'; };`,
    },
    {lang: 'it-CH'},
  );
  await expect.poll(() => app.probe.finish).toBeDefined();
  await app.shows('menù', 'attendi');
  app.probe.finish();
  await app.shows('menù', 'ciao');
  app.setProps({lang: 'fr'});
  await app.shows('menu', 'hello');
});

describe('metadata', () => {
  const page = (metadata, text) =>
    `export const metadata = ${JSON.stringify(metadata)}; probe.log.push('${text}'); ${says(text)}`;
  const files = menu => ({
    'pages/layout.tsx': `export default ({children}) => <Box flexDirection="column">${menu}{children}</Box>;`,
    'pages/index.tsx': page({title: 'Start', order: 1}, 'home'),
    'pages/z.tsx': page({title: 'Zed', label: 'Last letter', icon: '*', order: 2}, 'z'),
    'pages/secret.tsx': page({hidden: true}, 'secret'),
    'pages/read-me.md': '---\nlabel: Read me first\n---\n# Hi',
    'pages/users/[id].tsx': says('user'),
    'pages/users/new-user.tsx': says('new'),
  });

  test('feeds the menu, without running the pages, and the window title', async () => {
    const app = openPages(files('<Menu autoFocus />'));
    const titles = [];
    app.emulator.terminal.onTitleChange(title => titles.push(title));
    const menu = ['Start', '* Last letter', 'Read me first', 'New user'];
    await app.shows(...menu, 'home');
    expect(app.probe.log).toEqual(['home']);
    await app.send('\x1b[B\r');
    await app.shows(...menu, 'z');
    expect(titles).toEqual(['Start', 'Zed']);
  });

  test('a menu can be limited to a path or a depth', async () => {
    const app = openPages(files('<Menu path="/users" /><Menu depth={1} flexDirection="row" />'));
    await app.shows('New user', 'Start  * Last letter  Read me first', 'home');
  });
});
