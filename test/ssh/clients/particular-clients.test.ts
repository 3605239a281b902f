import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {generateHostKey, hostKeyFrom} from '../../../ssh/keys/host-key.js';
import {runServer} from '../../server/processes.js';
import {platen, userEnvironment} from '../../support/command.js';
import {project} from '../../support/project.js';
import {startTransport} from '../transport-server.js';
import {dbclient, newOpenssh, openssh} from './programs.js';

const hybrid = 'mlkem768x25519-sha256';

test.skipIf(dbclient.isMissing)('dbclient -K 1 has its keepalives answered', async () => {
  const server = await startTransport();
  const terminal = dbclient.open(server, {flags: ['-K', '1']});
  await terminal.shows('hello');
  // It gives up after three that go unanswered.
  let keepalives = 0;
  server.sockets[0].on('data', () => keepalives++);
  await expect.poll(() => keepalives).toBeGreaterThan(5);
  terminal.type('still here');
  await terminal.shows('still here');
});

test.skipIf(openssh.isMissing).each(['hmac-sha2-256', 'hmac-sha2-512'])(
  'ssh -c aes128-ctr -m %s gets in',
  async mac => {
    const flags = ['-c', 'aes128-ctr', '-m', mac];
    expect(await openssh.print(await startTransport(), {flags})).toMatchObject({status: 0});
  },
);

describe.skipIf(newOpenssh.isMissing)('OpenSSH 10', () => {
  // It warns only of a method that the user did not choose, so these leave the choice to it.
  test('chooses the post-quantum exchange, and warns of nothing', async () => {
    const server = await startTransport();
    const {status, stderr} = await newOpenssh.print(server);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^Warning: Permanently added .*\r?\n$/);
    expect(server.exchanges).toEqual([hybrid]);
  });

  // One share or secret in 256 starts with a zero, which code for numbers would strip.
  test.each(['chacha20-poly1305@openssh.com', 'aes256-gcm@openssh.com', 'aes128-ctr'])(
    'renews its keys 300 times under %s',
    async cipher => {
      async function app({output}, end) {
        while (server.exchanges.length <= 300 && output.writable) {
          await new Promise(done => output.write('.'.repeat(1000), done));
          await new Promise(setImmediate);
        }
        end(0);
      }
      const server = await startTransport({app, limits: {inputBytesPerSecond: Infinity}});
      const flags = ['-c', cipher, '-o', 'RekeyLimit=1K'];
      const {status, stderr} = await newOpenssh.print(server, {flags});
      expect(status, stderr).toBe(0);
      expect(new Set(server.exchanges)).toEqual(new Set([hybrid]));
    },
  );

  test('gets the post-quantum exchange from a file that platen build --ssh made', async () => {
    const empty = project();
    const source = project({'pages/index.tsx': `export default () => 'built';`});
    const built = await platen(source, 'build', '--ssh', '--out', join(empty, 'app.mjs'));
    expect(built.status, built.stderr).toBe(0);
    const hostKey = generateHostKey();
    const env = userEnvironment({PLATEN_HOST_KEY: hostKey});
    const server = await runServer(['app.mjs', 'serve', '--port', '0'], {
      cwd: empty,
      env,
    }).listening();
    expect(server.fingerprint).toBe(hostKeyFrom(hostKey, 'test').fingerprint);
    const flags = ['-o', `KexAlgorithms=${hybrid}`];
    expect(await newOpenssh.print(server, {flags})).toMatchObject({status: 0, stdout: 'built\n'});
  });
});
