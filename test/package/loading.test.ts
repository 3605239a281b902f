// How dist/ loads. The checkout finds `platen` as its users do, through its own package.json.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {RECONCILER_VERSION} from '../../reconciler/host/react-version.js';
import {platen, run} from '../support/command.js';
import {project} from '../support/project.js';

const read = path => readFileSync(path, 'utf8');
const manifest = JSON.parse(read('package.json'));
const printed = code => run('.', [process.execPath, '--print', code]);
const entries = Object.keys(manifest.exports)
  .filter(path => !path.endsWith('.json') && !path.includes('languages'))
  .map(path => path.replace('.', 'platen'));

test.each(entries)('CommonJS can require %s', async entry => {
  expect(await printed(`Object.keys(require('${entry}')).length > 0`)).toEqual({
    status: 0,
    stdout: 'true\n',
    stderr: '',
  });
});

test.each(['platen/languages', 'platen/languages/powershell'])(
  'CommonJS can require %s, which exports nothing',
  async entry => {
    expect(await printed(`require('${entry}')`)).toEqual({status: 0, stdout: '{}\n', stderr: ''});
  },
);

test('Yoga starts in the middle of the first layout that needs it', async () => {
  const {stdout} = await printed(`
    const {Box, Text, renderToString} = require('platen');
    const {createElement} = require('react');
    const word = text => createElement(Text, null, text);
    JSON.stringify(['nowrap', 'wrap'].map(flexWrap => [
      renderToString(createElement(Box, {flexWrap, width: flexWrap === 'wrap' ? 4 : 8}, word('one'), word('two'))),
      Object.keys(require.cache).some(path => path.endsWith('yoga.cjs') && path.includes('vendor')),
    ]))`);
  expect(JSON.parse(stdout)).toEqual([
    ['onetwo', false],
    ['one\ntwo', true],
  ]);
});

test('a built file has Yoga and string-width, and credits them', async () => {
  const app = project({
    'pages/index.tsx': `import {Box, Text} from 'platen';
      export default () => <Box flexWrap="wrap" width={3}><Text>🚀</Text><Text>up</Text></Box>;`,
  });
  await platen(app, 'build', '--out', 'app.mjs');
  expect((await run(app, [process.execPath, 'app.mjs'])).stdout).toBe('🚀\nup\n');
  const built = read(join(app, 'app.mjs'));
  expect(built).toMatch(/yoga-layout [\d.]+, MIT licence. Copyright/);
  expect(built).toMatch(/string-width [\d.]+, MIT licence. Copyright/);
});

test('each package that is copied into dist/ has its licence there', () => {
  const code = read('dist/vendor/yoga.cjs') + read('dist/vendor/string-width.cjs');
  const copied = new Set(code.match(/(?<=^\/\/ node_modules\/)[\w-]+/gm));
  const licensed = read('dist/vendor/LICENSES.txt').match(/^[\w-]+(?= [\d.]+\n\nMIT License)/gm);
  expect(copied).toContain('yoga-layout');
  expect(new Set(licensed)).toEqual(copied);
});

test('the React that is checked for is the one that the reconciler asks for', () => {
  const {peerDependencies} = JSON.parse(read('node_modules/react-reconciler/package.json'));
  expect([manifest.peerDependencies.react, peerDependencies.react]).toEqual([
    `^${RECONCILER_VERSION}`,
    `^${RECONCILER_VERSION}`,
  ]);
});
