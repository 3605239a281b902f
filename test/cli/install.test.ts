// These install from the registry, as a user would, and so are the slowest tests.
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {afterAll, beforeAll, describe, expect, test} from 'vitest';
import {run, runInPty} from '../support/command.js';
import {copyFromCheckout, packPlaten} from '../support/pack.js';
import {lacks} from '../support/programs.js';
import {project, writeFiles} from '../support/project.js';
import {connect, exec, freePort, visit} from '../support/ssh.js';

const npmSettings = {
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};
const slow = {timeout: 300_000};

async function succeed(cwd, ...command) {
  const {status, stdout, stderr} = await run(cwd, command, npmSettings);
  expect(status, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const script = `import {createElement} from 'react';
import {render, renderToString, Text} from 'platen';
import {Router} from 'platen/router';
await Promise.all(['platen/ui', 'platen/ssh', 'platen/testing'].map(name => import(name)));
console.log(renderToString(createElement(Text, null, 'library')));
const app = render(createElement(Router, {basePath: 'pages', initialRoute: '/about', onRouteChange: () => app.unmount()}));`;

describe('from the packed tarball', slow, () => {
  let folder: string;
  let app: string;
  let bin: string;

  beforeAll(async () => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'platen-')));
    app = join(folder, 'my app');
    bin = join(app, 'node_modules/.bin/platen');
    const tarball = await packPlaten(join(folder, 'source'));
    // What npx does, but in a folder that is cleared afterwards.
    writeFiles(folder, {'tool/package.json': '{}'});
    await succeed(join(folder, 'tool'), 'npm', 'install', tarball);
    await succeed(folder, 'tool/node_modules/.bin/platen', 'init', 'my app');
    expect(readFileSync(join(app, 'package.json'), 'utf8')).toContain(`"file:${tarball}"`);
    await succeed(app, 'npm', 'install');
  });
  afterAll(() => rmSync(folder, {recursive: true, force: true}));

  test("the scaffold's test passes", async () => {
    expect(await succeed(app, 'npm', 'test')).toMatch(/1 passed/);
  });

  test('the library and the tour work', async () => {
    const output = await succeed(app, process.execPath, '--input-type=module', '--eval', script);
    expect(output).toMatch(/^library\n.*Each file in pages/s);
    expect(await succeed(app, bin, 'try')).toContain('Platen');
  });

  test('a wrong href or parameter fails tsc, and a right one passes', async () => {
    const right = [
      ...[
        '/',
        '/about/',
        '/about?a=b#c',
        '/users/7',
        '/docs',
        '/docs/a/b',
        '..',
        'https://a.b',
      ].map(href => `<Link href="${href}" />;`),
      '<Link href={`/users/$' + '{count}`} />;',
      '<Link href={String(count)} />;',
      `useRouter().push('/users/7', {state: 1});`,
      `useParams<'/users/[id]'>().id.length;`,
      `({params}: PageProps<'/docs/[[...path]]'>) => params.path?.join();`,
      '({params}: PageProps) => params.anything;',
    ];
    const wrong = [
      ...['/abuot', '/users', '/users/7/x', '/users/[id]'].map(href => `<Link href="${href}" />;`),
      '<Link href={`/user/$' + '{count}`} />;',
      `useRouter().replace('/abuot');`,
      `redirect('/abuot');`,
      `useParams<'/users/[id]'>().name;`,
      `({params}: PageProps<'/users/[id]'>) => params.name;`,
      `({params}: PageProps<'/users/[name]'>) => params;`,
    ];
    const head = `import {Link, type PageProps, redirect, useParams, useRouter} from 'platen/router'; let count = 1;`;
    writeFiles(app, {
      'pages/docs/[[...path]].tsx': 'export default () => null;',
      'links.tsx': [head, ...wrong, ...right].join('\n'),
    });
    const {stdout} = await run(app, ['npm', 'run', 'typecheck']);
    for (const name of ['links.tsx', 'pages/docs']) rmSync(join(app, name), {recursive: true});
    const faults = [...stdout.matchAll(/^(.+)\((\d+),\d+\): error/gm)].map(
      ([, file, line]) => `${file}:${line}`,
    );
    expect(faults, stdout).toEqual(wrong.map((_, index) => `links.tsx:${index + 2}`));
  });

  test('an MDX page says what to install', async () => {
    const root = project({'pages/index.mdx': '# Hi'});
    expect((await run(root, [bin, 'start'])).stderr).toContain('npm install @mdx-js/mdx');
  });

  test('dev shows an edit and keeps the state', async () => {
    const terminal = runInPty(app, [bin, 'dev']);
    await terminal.shows('Count: 0');
    terminal.type('\r');
    await terminal.shows('Count: 1');
    const page = join(app, 'pages/index.tsx');
    writeFileSync(page, readFileSync(page, 'utf8').replace('Count:', 'Total:'));
    await terminal.shows('Total: 1');
  });

  test('the built file is small, and runs alone in an empty folder', async () => {
    await succeed(app, 'npm', 'run', 'build');
    expect(statSync(join(app, 'dist/my-app.mjs')).size).toBeLessThan(400_000);
    const empty = project();
    cpSync(join(app, 'dist/my-app.mjs'), join(empty, 'app.mjs'));
    const terminal = runInPty(empty, [process.execPath, 'app.mjs', '/users/1']);
    await terminal.shows('User 1 is Ada Lovelace.');
  });

  test('built with --ssh, it serves from an empty folder', async () => {
    const empty = project();
    await succeed(app, bin, 'build', '--ssh', '--out', join(empty, 'app.mjs'));
    const port = await freePort();
    await runInPty(empty, [process.execPath, 'app.mjs', 'serve', '--port', `${port}`]).shows(
      'ssh -p',
    );
    const visitor = await visit(port);
    await visitor.shows('Welcome');
    visitor.type('\x1b[B\r');
    await visitor.shows('Ada Lovelace');
    expect(await exec(await connect(port), '/nothing')).toMatchObject({status: 1});
  });

  test("linked from a folder, beside a second React, the app's packages share one", async () => {
    const linked = project({
      'pages/index.tsx': `import {useWord} from 'hooks'; export default () => useWord();`,
      'node_modules/hooks/package.json': '{"type": "module"}',
      'node_modules/hooks/index.js': `import {useState} from 'react'; export const useWord = () => useState('one')[0];`,
    });
    cpSync(join(app, 'node_modules/react'), join(linked, 'node_modules/react'), {recursive: true});
    symlinkSync(join(app, 'node_modules/platen'), join(linked, 'node_modules/platen'));
    const cli = [process.execPath, 'node_modules/platen/dist/cli.js'];
    expect(await succeed(linked, ...cli, 'start')).toBe('one\n');
    await succeed(linked, ...cli, 'build', '--out', 'app.mjs');
    expect(await succeed(linked, process.execPath, 'app.mjs')).toBe('one\n');
  });
});

describe.skipIf(lacks('git'))('from a git URL', slow, () => {
  test('it builds itself, and the library and the command work', async () => {
    const repository = project();
    const sources = ['src', 'reconciler', 'layout', 'ssh', 'scripts', 'examples', 'template'];
    const settings = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'];
    copyFromCheckout([...sources, ...settings, '.gitignore', '.npmrc'], repository);
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    await succeed(repository, 'git', 'init');
    await succeed(repository, 'git', 'add', '.');
    await succeed(repository, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'Test');

    const url = `git+${pathToFileURL(repository)}`;
    const user = project({'package.json': '{}'});
    await succeed(user, 'npm', 'install', url);
    const bin = join(user, 'node_modules/.bin/platen');
    await succeed(user, bin, 'init', 'app');
    const app = join(user, 'app');
    expect(
      JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).dependencies.platen,
    ).toContain(url);
    expect(await succeed(app, bin, 'start', '/users/1')).toContain('Ada Lovelace');
    expect(await succeed(app, process.execPath, '--input-type=module', '--eval', script)).toMatch(
      /^library\n/,
    );
  });
});
