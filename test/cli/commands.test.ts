import {cpSync, existsSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {originOf} from '../../src/cli/scaffold/origin.js';
import {cli, platen, platenInPty, run, runInPty} from '../support/command.js';
import {frame, says, withImports} from '../support/pages.js';
import {project, writeFiles} from '../support/project.js';

const app = files => project(withImports(files));
const failure = (status, message) => ({
  status,
  stdout: '',
  stderr: expect.stringContaining(message),
});

describe('the command line', () => {
  test.each(['init', 'dev', 'start', 'serve', 'build', 'routes', 'try', 'demo'])(
    '%s is listed, and has --help',
    async name => {
      const root = project();
      expect((await platen(root)).stdout).toMatch(new RegExp(`^  ${name}\\b`, 'm'));
      const help = {status: 0, stdout: expect.stringContaining(`Usage: platen ${name}`)};
      expect(await platen(root, name, '--help')).toMatchObject(help);
    },
  );

  test.each([
    ['biuld', 'Unknown command "biuld". Did you mean "build"?'],
    ['--verison', 'Did you mean "--version"?'],
    ['start --inlnie', 'Unknown flag --inlnie. Did you mean --inline?'],
    ['start -inline', 'Unknown flag -inline. Did you mean --inline?'],
    ['start --inline=no', '--inline takes no value.'],
    ['start /a /b', 'Unexpected argument "/b".'],
    ['routes --after --watch', '--after needs a value.'],
    ['demo tuor', 'There is no demo called "tuor". Did you mean "tour"?'],
  ])('%s exits 2', async (line, message) => {
    expect(await platen(project(), ...line.split(' '))).toEqual(failure(2, message));
  });
});

describe('the routes folder', () => {
  const folders = ['pages', 'app', 'routes', 'src/pages', 'src/app', 'src/routes'];

  test.each(folders)('is %s, when no earlier one exists', async folder => {
    const rest = folders.slice(folders.indexOf(folder));
    const root = project(Object.fromEntries(rest.map(name => [`${name}/page.js`, says(name)])));
    expect((await platen(root, 'start')).stdout).toBe(`${folder}\n`);
  });

  test('can be configured, with the api folder beside it', async () => {
    const root = app({
      'platen.config.ts': `import {defineConfig} from 'platen'; export default defineConfig({routesDir: 'ui/screens'});`,
      'pages/index.tsx': says('wrong'),
      'ui/screens/index.tsx': `export default () => useApi('/api/word').data;`,
      'ui/api/word.ts': `export const GET = () => 'right';`,
    });
    expect((await platen(root, 'start')).stdout).toBe('right\n');
  });

  test('that is missing is an error with a way out', async () => {
    expect(await platen(project(), 'start')).toEqual(failure(1, 'run `platen init`'));
  });
});

describe('platen.config.ts', () => {
  const withConfig = (config, page = says('')) =>
    app({'platen.config.ts': `export default ${config};`, 'pages/index.tsx': page});

  test.each([
    ['{fulscreen: true}', 'platen.config.ts: Unknown key "fulscreen". Did you mean "fullscreen"?'],
    ['{breakpoints: {xl: 200}}', 'Unknown key "breakpoints.xl"'],
    ['{ssh: {prot: 22}}', '"prot"'],
    [`{focusWrap: 'yes'}`, `focusWrap must be true or false, not 'yes'.`],
    ['{breakpoints: {sm: 100}}', 'platen.config.ts: breakpoints must be widths that rise'],
    [`{routesDir: 'nowhere'}`, 'nowhere does not exist'],
    [`{theme: {light: 'paper', dark: 'nrod'}}`, 'theme.dark must be an object or one of default, '],
    [`{theme: {light: 'paper'}}`, 'theme needs both light and dark.'],
    [`{theme: 'nrod'}`, 'theme must be an object or one of default, '],
    [
      `{theme: {colors: {acent: 'red'}}}`,
      'Unknown key "theme.colors.acent". Did you mean "accent"?',
    ],
    ['() => ({})', 'The default export must be an object'],
  ])('%s is refused', async (config, message) => {
    expect(await platen(withConfig(config), 'start')).toEqual(failure(1, message));
  });

  test('sets the theme, in a built file too', async () => {
    const page = `import {useTheme} from 'platen/ui'; export default () => useTheme().name;`;
    const root = withConfig(`{theme: 'nord'}`, page);
    expect((await platen(root, 'start')).stdout).toBe('nord\n');
    await platen(root, 'build', '--out', 'app.mjs');
    expect((await run(root, ['./app.mjs'])).stdout).toBe('nord\n');
    expect(readFileSync(join(root, 'app.mjs'), 'utf8')).not.toMatch(/markedjs|hljs/);
  });

  test('sets the breakpoints and focus wrap-around', async () => {
    const page = `import {useBreakpoint} from 'platen'; export default () => <Box flexDirection="column">
      <Link href="/" autoFocus>{useBreakpoint()}</Link><Link href="/last">last</Link>
    </Box>;`;
    const config = '{breakpoints: {sm: 10, md: 20, lg: 30}, focusWrap: true}';
    const terminal = platenInPty(withConfig(config, page), 'start');
    await terminal.shows('lg\nlast');
    terminal.type('\x1b[A\r');
    await terminal.shows('Page not found: /last');
  });
});

describe('routes', () => {
  const files = {
    'pages/index.tsx': 'process.exit(3);',
    'pages/layout.tsx': '',
    'pages/users/access.ts': '',
    'pages/users/[id].tsx': '',
    'pages/users/[id].it.mdx': '',
    'api/ping.ts': '',
  };

  test('prints the table, without running a page', async () => {
    expect((await platen(project(files), 'routes')).stdout.split('\n')).toEqual([
      '  Route        File                                           Guarded by',
      '  /            pages/index.tsx',
      '  /users/[id]  pages/users/[id].tsx, pages/users/[id].it.mdx  pages/users/access.ts',
      '  /api/ping    api/ping.ts',
      '',
    ]);
  });

  test('lists the guards of handlers, and takes no guard for a handler', async () => {
    const root = project({
      'pages/index.tsx': '',
      'api/admin/access.ts': 'export default () => process.exit(3);',
      'api/admin/users.ts': '',
      'api/keys/access.ts': 'export const GET = () => 1;',
    });
    const routes = JSON.parse((await platen(root, 'routes', '--json')).stdout);
    expect(routes.slice(1).map(({path, guards}) => [path, guards])).toEqual([
      ['/api/admin/users', ['api/admin/access.ts']],
      ['/api/keys/access', []],
    ]);
  });

  test('prints JSON alone on stdout, and exits as the --after command does', async () => {
    const {status, stdout, stderr} = await platen(
      project(files),
      'routes',
      '--json',
      '--after',
      'echo hi && exit 4',
    );
    expect({status, stderr}).toEqual({status: 4, stderr: 'hi\n'});
    expect(JSON.parse(stdout)[1]).toEqual({
      kind: 'page',
      path: '/users/[id]',
      file: 'pages/users/[id].tsx',
      params: ['id'],
      translations: ['pages/users/[id].it.mdx'],
      layouts: ['pages/layout.tsx'],
      guards: ['pages/users/access.ts'],
    });
  });

  test('--watch repeats it all, and outlives a mistake', async () => {
    const root = project({'pages/a.tsx': ''});
    const terminal = platenInPty(root, 'routes', '--watch', '--after', 'echo after $(ls pages)');
    await terminal.shows('after a.tsx');
    writeFiles(root, {'pages/b/c.tsx': ''});
    await terminal.shows('after a.tsx b');
    expect(readFileSync(join(root, 'platen-routes.d.ts'), 'utf8')).toContain('"/b/c"');
    writeFiles(root, {'pages/a/index.tsx': ''});
    await terminal.shows('both match /a');
  });
});

describe('build', () => {
  /** Builds an app, and moves the file to an empty folder. */
  async function built(files, ...flags) {
    const root = app({'package.json': '{"name": "@me/tool"}', ...files});
    expect(await platen(root, 'build', ...flags)).toMatchObject({status: 0, stderr: ''});
    const folder = project();
    cpSync(join(root, 'dist/tool.mjs'), join(folder, 'tool.mjs'));
    return folder;
  }

  test('makes one executable file, in which a page runs only once its guards pass', async () => {
    const folder = await built({
      'pages/layout.tsx': `export default ({children}) => <Box flexDirection="column"><Menu flexDirection="row" />{children}</Box>;`,
      'pages/index.tsx': `export const metadata = {label: 'Start'}; export default () => useApi('/api/word').data;`,
      'pages/[who]/access.ts': `export default (_, {params}) => params.who === 'ada' ? undefined : '/';`,
      'pages/[who]/index.tsx': `console.error('loaded'); await null; ${says('secret')}`,
      'pages/città.tsx': Buffer.from(`\uFEFF${says('è')}`, 'utf16le'),
      'api/word.ts': `import {word} from 'old'; export const GET = () => word;`,
      'node_modules/old/index.js': `exports.word = require('node:path').basename('/a/hello');`,
    });
    const tool = (...args) => run(folder, ['./tool.mjs', ...args]);
    const menu = 'Start  Città\n';
    expect(await tool('/bob')).toEqual({status: 0, stdout: `${menu}hello\n`, stderr: ''});
    expect(await tool('/ada')).toEqual({status: 0, stdout: `${menu}secret\n`, stderr: 'loaded\n'});
    expect((await tool('/città')).stdout).toBe(`${menu}è\n`);
    expect((await tool('/ada/x')).status).toBe(1);
    expect(await tool('serve')).toEqual(failure(2, 'platen build --ssh'));
    expect(await tool('--inlin')).toEqual(failure(2, 'Did you mean --inline?'));
  });

  test('keeps the guards of api/, and a value for the session with no server', async () => {
    const folder = await built({
      'pages/index.tsx': `import {perSession} from 'platen/ssh';
        const getWord = perSession(({isRemote}) => (isRemote ? 'remote' : 'local'));
        export default () => getWord() + ' ' + useApi('/api/admin/secret').error?.status;`,
      'api/admin/access.ts': `export default () => '/';`,
      'api/admin/secret.ts': `export const GET = () => 'secret';`,
    });
    expect((await run(folder, ['./tool.mjs'])).stdout).toBe('local 403\n');
    expect(readFileSync(join(folder, 'tool.mjs'), 'utf8')).not.toContain('ssh-ed25519');
  });

  test('carries the config, and leaves out what the app does not use', async () => {
    const folder = await built({
      'platen.config.ts': 'export default {fullscreen: false};',
      'pages/layout.tsx': frame('shell'),
      'pages/index.tsx': `import {Router} from 'platen/router'; export default () => <Router>home</Router>;`,
    });
    const terminal = runInPty(folder, [process.execPath, 'tool.mjs']);
    await terminal.shows('shell\nhome');
    expect(terminal.emulator.isAlternate).toBe(false);
    const code = readFileSync(join(folder, 'tool.mjs'), 'utf8');
    expect(code.match(/esbuild|ssh-ed25519|markedjs|hljs|ecmaVersion/g)).toBeNull();
  });

  test('holds Markdown and MDX pages', async () => {
    const text = '# Title\n\n```js\nconst a = 1;\n```\n';
    const folder = await built({'pages/a.md': text, 'pages/b.mdx': `${text}\n{6 * 7}`});
    expect((await run(folder, ['./tool.mjs', '/a'])).stdout).toMatch(/Title.*const a = 1;/s);
    expect((await run(folder, ['./tool.mjs', '/b'])).stdout).toMatch(/Title.*const a = 1;.*42/s);
  });

  test('writes to the configured folder', async () => {
    const root = app({
      'package.json': '{"name": "tool"}',
      'platen.config.js': `export default {outDir: 'out/bin'};`,
      'pages/index.tsx': says(''),
    });
    await platen(root, 'build');
    expect(statSync(join(root, 'out/bin/tool.mjs')).mode & 0o111).toBe(0o111);
  });

  test.each([
    ['export const x = 1;', 'pages/rare.tsx has no default export'],
    ['\nexport default (;', 'pages/rare.tsx:2:17: Unexpected ";"'],
  ])('fails on %j in any page, and writes nothing', async (page, message) => {
    const root = app({'pages/index.tsx': says(''), 'pages/rare.tsx': page});
    expect(await platen(root, 'build')).toEqual(failure(1, message));
    expect(existsSync(join(root, 'dist'))).toBe(false);
  });
});

describe('init', () => {
  test('never overwrites a file', async () => {
    const mine = {'pages/index.tsx': says('mine'), 'package.json': '{}', '.gitignore': 'mine'};
    const root = project(mine);
    const {status, stdout} = await platen(root, 'init');
    expect(status).toBe(0);
    expect(stdout).toMatch(/kept +pages\/index.tsx/);
    expect(stdout).toMatch(/npm install "?platen@file:/);
    for (const [name, text] of Object.entries(mine)) {
      expect(readFileSync(join(root, name), 'utf8')).toBe(text);
    }
    expect((await platen(root, 'start', '/users/1')).stdout).toContain('Ada Lovelace');
  });

  test("the template's user page cannot be led to another handler", async () => {
    const root = project({'api/admin/secret.ts': `export const GET = () => ({name: 'leaked'});`});
    await platen(root, 'init');
    const {stdout} = await platen(root, 'start', '/users/..%2Fadmin%2Fsecret');
    expect(stdout).toContain('No such user');
  });

  test.each([
    ['file:vendor/p.tgz', root => `file:${root}/vendor/p.tgz`],
    ['file:gone.tgz', root => `file:${root}/node_modules/platen`],
    ['github:me/platen#v1', () => 'github:me/platen#v1'],
    [undefined, root => `file:${root}/node_modules/platen`],
  ])('installed as %s, it depends on what can be installed again', (spec, expected) => {
    const root = project({
      'package.json': JSON.stringify({dependencies: {platen: spec}}),
      'vendor/p.tgz': '',
    });
    expect(originOf(join(root, 'node_modules/platen'))).toBe(expected(root));
  });
});

describe('the examples', () => {
  test('demo lists them with their descriptions, and runs one', async () => {
    const root = project();
    expect((await platen(root, 'demo')).stdout).toMatch(/^ {2}tour +\w+/m);
    const tour = await platen(root, 'try');
    expect(tour).toMatchObject({status: 0, stdout: expect.stringContaining('Platen')});
    expect(await platen(root, 'demo', 'tour')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Platen'),
    });
    expect((await platen(root, 'demo', 'tour', '--url', '/nothing')).status).toBe(1);
  });

  test('a demo gets the arguments that the command does not take', async () => {
    const spy = `data:text/javascript,process.on('exit', () => console.error(process.argv.slice(2).join()))`;
    const args = ['demo', 'tour', 'log.jsonl', '--inline', '--speed', '2', '-xy'];
    const {stderr} = await run(project(), [process.execPath, '--import', spy, cli, ...args]);
    expect(stderr).toBe('log.jsonl,--speed,2,-xy,--inline\n');
  });
});
