import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {expect, test} from 'vitest';
import {run} from '../support/command.js';
import {project} from '../support/project.js';

const app = fileURLToPath(new URL('fixtures/tracks.mjs', import.meta.url));
const inspect = '--inspect=127.0.0.1:0';

async function observe(args, env = {}) {
  const {status, stdout, stderr} = await run('.', [process.execPath, ...args], env);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const working = {isConsoleKept: true, screen: 'b'};

test.each([
  ['off with NODE_ENV unset', [app], {}, false],
  ['on under an inspector', [inspect, app], {}, true],
  ['on with DEV=true', [app], {DEV: 'true'}, true],
  ['off in production, even under an inspector', [inspect, app], {NODE_ENV: 'production'}, false],
  ['left on where `console` is frozen', [app, 'frozen'], {}, true],
])("React's profiling tracks are %s", async (_, args, env, hasTracks) => {
  expect(await observe(args, env)).toEqual({hasTracks, ...working});
});

test("they are off in a user's own bundle, which leaves NODE_ENV unset", async () => {
  const outfile = join(project(), 'bundle.mjs');
  await build({
    entryPoints: [app],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    logLevel: 'error',
    // The checkout's tsconfig.json would lead `platen` to the source, and not to the package.
    tsconfigRaw: {},
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
  });
  expect(await observe([outfile])).toEqual({hasTracks: false, ...working});
});
