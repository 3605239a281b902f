import {Box, renderToString, Text} from 'platen';
import {
  Link,
  Router,
  redirect,
  useHistory,
  usePathname,
  useRouter,
  useSearchParams,
} from 'platen/router';
import {StrictMode} from 'react';
import {describe, expect, test} from 'vitest';
import {openPages, says} from '../support/pages.js';
import {mount} from '../support/terminal.js';

function manual(props = {}) {
  const seen = {};
  function Screen() {
    Object.assign(seen, {router: useRouter(), history: useHistory(), query: useSearchParams()});
    if (usePathname() === '/old') redirect('/new');
    return <Text>{seen.router.pathname}</Text>;
  }
  const app = mount(
    <StrictMode>
      <Router {...props}>
        <Screen />
      </Router>
    </StrictMode>,
  );
  const act = async task => {
    task(seen.router);
    await app.waitUntilRenderFlush();
  };
  return {...app, seen, act};
}

describe('history', () => {
  test('push, replace, back, forward and go move through it, with their state', async () => {
    const {seen, act, lines} = manual();
    expect(seen.router).toMatchObject({canGoBack: false, canGoForward: false, state: undefined});
    await act(({push}) => [push('drinks', {state: 1}), push('beer?size=2'), push('../wine')]);
    await act(({replace}) => replace('/tea/', {state: 2}));
    expect(seen.history).toEqual({
      entries: ['/', '/drinks', '/drinks/beer?size=2', '/tea'],
      index: 3,
    });
    await act(({back}) => back());
    expect(seen.query.get('size')).toBe('2');
    await act(({go}) => [go(-1), go(9), go(0.5)]);
    expect(seen.router).toMatchObject({
      pathname: '/drinks',
      state: 1,
      canGoBack: true,
      canGoForward: true,
    });
    await act(({forward}) => [forward(), forward(), forward()]);
    expect([lines(), seen.router.state]).toEqual([['/tea'], 2]);
    await act(({go, push}) => [go(-3), push('/new'), push('/new')]);
    expect(seen.history.entries).toEqual(['/', '/new']);
  });

  test('is bounded, and belongs to one root', async () => {
    const [busy, idle] = [manual(), manual()];
    await busy.act(({push}) => Array.from({length: 250}, (_, n) => push(`/${n}`)));
    expect(busy.seen.history.entries).toHaveLength(100);
    expect(busy.lines()).toEqual(['/249']);
    expect(idle.seen.history.entries).toEqual(['/']);
  });

  test('starts from initialHistory and initialRoute, and onRouteChange hears of each move', async () => {
    const urls = [];
    const onRouteChange = url => urls.push(url);
    const {seen, act} = manual({
      initialHistory: ['/a', '/b'],
      initialRoute: '/c?x=1',
      onRouteChange,
    });
    expect(seen.history).toEqual({entries: ['/a', '/b', '/c?x=1'], index: 2});
    await act(({back}) => back());
    await act(({refresh}) => refresh());
    expect(urls).toEqual(['/c?x=1', '/b']);
  });
});

describe('redirect()', () => {
  test('replaces the entry, in manual routing too', async () => {
    const {seen, lines} = manual({initialHistory: ['/', '/old']});
    await expect.poll(lines).toEqual(['/new']);
    expect(seen.history.entries).toEqual(['/', '/new']);
  });

  test('works from an async page and from a component deep in a page', async () => {
    const app = openPages({
      'pages/index.tsx': `export default async () => redirect('/a');`,
      'pages/a.tsx': `const Deep = () => redirect('/b'); export default () => <Box><Deep /></Box>;`,
      'pages/b.tsx': `export default () => useHistory().entries.join();`,
    });
    await app.shows('/b');
  });

  test('in a circle is an error', async () => {
    const app = openPages({
      'pages/index.tsx': `export default () => redirect('/a');`,
      'pages/a.tsx': `export default () => redirect('/');`,
    });
    await expect(app.waitUntilExit()).rejects.toThrow('Redirect loop: / → /a → /');
  });
});

test('when two navigations race, the later wins', async () => {
  const app = openPages({
    'pages/index.tsx': says('home'),
    'pages/slow.tsx': `export default async () => new Promise(resolve => { probe.finish = resolve; });`,
    'pages/fast.tsx': 'export default () => useHistory().entries.join();',
  });
  await app.shows('home');
  app.probe.router.push('/slow');
  await expect.poll(() => app.probe.finish).toBeDefined();
  app.probe.router.push('/fast');
  await app.shows('/,/fast');
  app.probe.finish('slow');
  await app.send('x');
  expect(app.lines()).toEqual(['/,/fast']);
});

describe('Link', () => {
  const links = (
    <Router>
      <Box flexDirection="column">
        <Link href="/">Home</Link>
        <Text>
          See <Link href="/a">this</Link> or <Link href="https://example.com/a b">that</Link>
        </Text>
        <Link href="/b" replace state="hello">
          <Box>
            <Text>Card</Text>
          </Box>
        </Link>
        <Where />
      </Box>
    </Router>
  );

  function Where() {
    return <Text>{`${useHistory().entries.join()} ${useRouter().state}`}</Text>;
  }

  test('is reached by Tab or arrows, shows its focus, and is followed by Enter', async () => {
    const {send, lines, emulator, terminal} = mount(links);
    await send('\t\t');
    expect(emulator.cell(0, 0)).toMatchObject({text: 'H', bold: true});
    expect(emulator.cell(0, 0).inverse).toBeUndefined();
    expect(emulator.cell(4, 1)).toMatchObject({text: 't', inverse: true});
    await send('\r');
    expect(lines()).toEqual(['Home', 'See this or that', ' Card', '/,/a undefined']);
    await send('\x1b[B\r');
    expect(lines().slice(2)).toEqual(['›Card', '/,/b hello']);
    expect(terminal.output).toContain('https://example.com/a%20b');
  });

  test('renders to a string, and says so when it has no router', () => {
    expect(renderToString(links)).toContain('Card');
    expect(() => renderToString(<Link href="/" />)).toThrow('<Link> needs a router');
  });
});

test.each([
  ['that it has', 'const rows = Array.from({length: 20}, (_, n) => n);'],
  ['that it must fetch', `const rows = useApi('/api/rows').data ?? [];`],
])('going back restores focus and scroll position among rows %s', async (_, rows) => {
  const app = openPages({
    'api/rows.ts': 'export const GET = () => Array.from({length: 20}, (_, n) => n);',
    'pages/index.tsx': `export default () => { ${rows}
      return <ScrollView height={3} scrollbar={false}>
        {rows.map(n => <Link key={n} href={'/' + n} autoFocus={n === 0}>row {n}</Link>)}
      </ScrollView>;
    };`,
    'pages/[n].tsx': `export default ({params}) => 'page ' + params.n;`,
  });
  await app.shows('row 0', 'row 1', 'row 2');
  await app.send(`${'\t'.repeat(9)}\x1b[Z\r`);
  await app.shows('page 8');
  app.probe.router.back();
  await app.shows('row 7', 'row 8', 'row 9');
  await app.send('\r');
  await app.shows('page 8');
});

test.each([
  ['that leaves with its page goes to the first control of the next', '\r', 'first'],
  ['in a layout stays there', '\x1b[Z\r', 'menu'],
])('focus %s', async (_name, keys, focused) => {
  const app = openPages({
    'pages/layout.tsx': `export default function Layout({children}) {
      const {push} = useRouter();
      return <Box flexDirection="column">
        <Text onPress={() => push('/next')} onFocus={() => probe.log.push('menu')}>menu</Text>{children}
      </Box>;
    }`,
    'pages/index.tsx': `export default () => <Link autoFocus href="/next">next</Link>;`,
    'pages/next.tsx': `export default () => useApi('/api/names').data?.map(name =>
      <Text key={name} focusable onFocus={() => probe.log.push(name)}>{name}</Text>);`,
    'api/names.ts': `export const GET = () => ['first', 'second'];`,
  });
  await app.shows('menu', 'next');
  await app.send(keys);
  await app.shows('menu', 'first', 'second');
  await expect.poll(() => app.probe.log.at(-1)).toBe(focused);
});
