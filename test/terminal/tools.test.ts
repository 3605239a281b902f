import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {expect, onTestFinished, test} from 'vitest';
import {run, userEnvironment} from '../support/command.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));

test("a local copy goes through the system's tool, and so does a read", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'platen-clipboard-'));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const script = `#!/bin/sh\ncase "$0 $*" in *pbpaste*|*-o) echo "tool: $(cat "${folder}/held")";; *) cat > "${folder}/held";; esac`;
  for (const name of ['xclip', 'pbcopy', 'pbpaste'])
    writeFileSync(join(folder, name), script, {mode: 0o755});
  const env = {
    PATH: `${folder}:${process.env.PATH}`,
    DISPLAY: ':0',
    WAYLAND_DISPLAY: '',
    WSL_DISTRO_NAME: '',
  };
  const {stdout} = await run(fixtures, [process.execPath, 'app.mjs', 'copies'], env);
  expect(stdout.trim()).toBe('read tool: héllo');
});

test('with DEV=true, the tree is sent to React DevTools', async () => {
  const {Server} = createRequire(createRequire(import.meta.url).resolve('react-devtools-core'))(
    'ws',
  );
  const server = new Server({host: 'localhost', port: 8097});
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const operations = [];
  server.on('connection', socket =>
    socket.on('message', data => {
      const {event, payload} = JSON.parse(data);
      // Components' names are sent as code points.
      if (event === 'operations')
        operations.push(payload.map(code => String.fromCharCode(code)).join(''));
    }),
  );
  const child = spawn(process.execPath, ['app.mjs', 'ticker'], {
    cwd: fixtures,
    env: userEnvironment({DEV: 'true'}),
    stdio: 'ignore',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect.poll(() => operations.join()).toContain('Ticker');
});
