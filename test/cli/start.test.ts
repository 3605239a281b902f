import {describe, expect, test} from 'vitest';
import {cli, platen, platenInPty, run} from '../support/command.js';
import {frame, says, withImports} from '../support/pages.js';
import {project} from '../support/project.js';

const app = files => project(withImports(files));
const later = value => `new Promise(resolve => setTimeout(resolve, 50, ${JSON.stringify(value)}))`;

describe('with no terminal', () => {
  test.each([
    ['holds a timer', `setInterval(() => {}, 1000); ${says('done')}`],
    ['is async', `export default async () => ${later('done')};`],
    ['suspends', `const data = ${later('done')}; export default () => use(data);`],
    [
      'has its own Suspense',
      `const data = ${later('done')}; const Data = () => <Text>{use(data)}</Text>;
       export default () => <Suspense fallback={<Text>wait</Text>}><Data /></Suspense>;`,
    ],
    ['calls an API', `export default () => useApi('/api/slow').data ?? 'wait';`],
    [
      'moves on in an effect',
      `export default () => { const {replace} = useRouter(); useEffect(() => replace('/next'), []); return 'wait'; };`,
    ],
    ['takes keys', `export default () => { useInput(() => {}); return 'done'; };`],
  ])('it prints a page that %s once it has loaded', async (_, page) => {
    const root = app({
      'pages/index.tsx': page,
      'pages/next.tsx': says('done'),
      'pages/loading.tsx': says('wait'),
      'api/slow.ts': `export const GET = () => ${later('done')};`,
    });
    expect(await platen(root, 'start')).toEqual({status: 0, stdout: 'done\n', stderr: ''});
  });

  test.each([
    ['/nothing', 'Page not found: /nothing'],
    ['/private', 'Access denied'],
    ['/caught', 'sorry'],
  ])('%s exits 1', async (url, text) => {
    const root = app({
      'pages/private/access.ts': `export default () => { throw new Error('no'); };`,
      'pages/private/index.tsx': says('secret'),
      'pages/caught/error.tsx': says('sorry'),
      'pages/caught/index.tsx': 'export default () => null.x;',
    });
    expect(await platen(root, 'start', url)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(text),
    });
  });

  test.each([
    [
      '\n\nexport default () => null.x;',
      /TypeError.*\n {2}at pages\/index.tsx:3:\d+\n[\s\S]*> 3 │ export default/,
    ],
    [
      '\n\nexport default (;',
      /^pages\/index.tsx:3:17: Unexpected ";"\n[\s\S]*> 3 │ export default \(;/,
    ],
    ['export default async () => new Promise(() => {});', /never finished loading/],
  ])('%j is reported on stderr', async (page, message) => {
    const {status, stdout, stderr} = await platen(app({'pages/index.tsx': page}), 'start');
    expect({status, stdout: stdout.trim()}).toEqual({status: 1, stdout: ''});
    expect(stderr).toMatch(message);
  });

  test('a throw in MDX is reported at its own line', async () => {
    const root = app({'pages/index.mdx': '---\ntitle: T\n---\n\n# Hi\n\n{props.nothing.here}\n'});
    expect((await platen(root, 'start')).stderr).toContain('> 7 │ {props.nothing.here}');
  });

  test('React is in production mode, and arguments after -- reach the app', async () => {
    const root = app({
      'pages/index.tsx': `export default () => [process.env.NODE_ENV, '_store' in <Text />, ...process.argv.slice(2)].join();`,
    });
    expect((await platen(root, 'start', '--', 'a', '--b')).stdout).toBe('production,false,a,--b\n');
  });

  test.each([
    [{LANG: 'it_IT.UTF-8'}, 'ciao'],
    [{LANG: 'it_IT.UTF-8', LC_MESSAGES: 'de_DE'}, 'hallo'],
    [{LC_MESSAGES: 'de_DE', LC_ALL: 'C'}, 'hello'],
  ])('%j chooses the translation', async (env, text) => {
    const root = app({
      'pages/page.tsx': says('hello'),
      'pages/page.it.tsx': says('ciao'),
      'pages/page.de.tsx': says('hallo'),
    });
    expect((await run(root, [process.execPath, cli, 'start'], env)).stdout).toBe(`${text}\n`);
  });

  test("a package that imports Ink's hooks gets Platen's", async () => {
    const root = app({
      'pages/index.tsx': `export {default} from 'add-on';`,
      'node_modules/add-on/package.json': '{"type": "module", "peerDependencies": {"ink": "*"}}',
      'node_modules/add-on/index.js': `import {useWindowSize} from 'ink'; export default () => useWindowSize().columns;`,
    });
    expect((await platen(root, 'start')).stdout).toBe('80\n');
  });
});

describe('in a terminal', () => {
  const files = {
    'pages/layout.tsx': frame('shell'),
    'pages/index.tsx': `export default () => <Link href="/users/7">Seven</Link>;`,
    'pages/users/[id].tsx': `export default ({params}) => 'user ' + params.id;`,
  };

  test.each([
    [[], undefined, true],
    [['--inline'], undefined, false],
    [[], '{fullscreen: false}', false],
    [['--fullscreen'], '{fullscreen: false}', true],
  ])(
    'with flags %j and config %s, links work and Ctrl+C restores it',
    async (flags, config, isFullscreen) => {
      const root = app({
        ...files,
        ...(config && {'platen.config.ts': `export default ${config};`}),
      });
      const terminal = platenInPty(root, 'start', ...flags);
      await terminal.shows('shell\nSeven');
      expect(terminal.emulator.isAlternate).toBe(isFullscreen);
      terminal.type('\t\r');
      await terminal.shows('shell\nuser 7');
      terminal.type('\x03');
      expect(await terminal.exited).toBe(0);
      expect(terminal.emulator.isAlternate).toBe(false);
      expect(terminal.emulator.text()).toBe(isFullscreen ? '' : 'shell\nuser 7');
    },
  );

  test('a throw is readable on the main screen', async () => {
    const terminal = platenInPty(
      app({'pages/index.tsx': '\nexport default () => null.x;'}),
      'start',
    );
    expect(await terminal.exited).toBe(1);
    expect(terminal.emulator.isAlternate).toBe(false);
    await terminal.shows('> 2 │ export default () => null.x;');
  });
});
