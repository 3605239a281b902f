// An Ink app's own tests, under each real test runner, with Platen installed as `ink`.
import {cpSync, mkdtempSync, realpathSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {afterAll, beforeAll, describe, expect, test} from 'vitest';
import {run} from '../support/command.js';
import {packPlaten, quickNpm} from '../support/pack.js';
import {lacksWorking} from '../support/programs.js';
import {codeUnder} from './support/recipes.js';

const app = realpathSync(mkdtempSync(join(tmpdir(), 'platen-runners-')));
const jest = ['node_modules/jest/bin/jest.js', '--runInBand', '--testTimeout=20000'];
// Unless it is named, it is where .ci/run puts it.
const node22 = process.env.NODE_22 || resolve('node_modules/.cache/node22/bin/node');

async function succeed(...command) {
  const {status, stdout, stderr} = await run(app, command, {...quickNpm, NO_COLOR: '1'});
  expect(status, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout + stderr;
}

beforeAll(async () => {
  cpSync(new URL('fixtures/runners', import.meta.url), app, {recursive: true});
  const tarball = await packPlaten(join(app, '.platen'));
  await succeed('npm', 'pkg', 'set', `dependencies.ink=file:${tarball}`);
  await succeed('npm', 'install');
  // The fixture has no Babel plugins but those that the docs say to install.
  await succeed(...codeUnder('Tests').sh.trim().split(' '));
  rmSync(join(app, '.platen'), {recursive: true});
});
afterAll(() => rmSync(app, {recursive: true, force: true}));

for (const [name, node, isMissing] of [
  ['this Node', process.execPath, false],
  ['Node 22', node22, lacksWorking('Node 22, as $NODE_22', [node22, '--version'])],
]) {
  describe.skipIf(isMissing)(`on ${name}`, {timeout: 200_000}, () => {
    test('Jest, with ES modules', async () => {
      const report = await succeed(node, '--experimental-vm-modules', ...jest);
      expect(report).toMatch(/Tests: +(\d+) passed, \1 total/);
      expect(report).not.toMatch(/console\.(error|warn)/);
    });

    test('Jest, with CommonJS and the config in the docs', async () => {
      const config = {...JSON.parse(codeUnder('Tests').json), testRegex: 'required\\.cjs$'};
      const report = await succeed(node, ...jest, `--config=${JSON.stringify(config)}`);
      expect(report).toMatch(/Tests: +5 passed/);
    });

    test('node:test', async () => {
      expect(await succeed(node, '--test-reporter=tap', 'timers.node.js')).toContain('# pass 6');
    });

    test('Vitest', async () => {
      const vitest = resolve('node_modules/vitest/vitest.mjs');
      expect(await succeed(node, vitest, 'run')).toMatch(/Tests +6 passed/);
    });
  });
}
