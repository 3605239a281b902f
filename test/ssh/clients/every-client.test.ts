import {describe, expect, test} from 'vitest';
import {authorizedKeysFile, certify, keygen} from '../../support/ssh.js';
import {startTransport} from '../transport-server.js';
import {clients, dbclient, libssh2, libssh2HasRsaSha2, plink} from './programs.js';

const keyTypes = ['ed25519', 'ecdsa -b 256', 'ecdsa -b 384', 'ecdsa -b 521', 'rsa -b 2048'];
const newKey = (type = 'ed25519') => keygen('-t', ...type.split(' '));
const admitting = line => startTransport({auth: {authorizedKeys: authorizedKeysFile(line)}});
const greeted = (identity = 'keyless') => ({
  status: 0,
  stdout: `hello ada 127.0.0.1 ${identity}\n`,
});

for (const client of clients) {
  const hasOnlySha1 = client === libssh2 && !libssh2HasRsaSha2;
  const usableTypes = keyTypes.filter(type => !(hasOnlySha1 && type.startsWith('rsa')));

  describe.skipIf(client.isMissing)(client.name, () => {
    test.each(['open', 'optional-key'])('gets in with no key under %s', async auth => {
      expect(await client.print(await startTransport({auth}))).toMatchObject(greeted());
    });

    test('logs in once when it brings a key to an open server', async () => {
      const server = await startTransport();
      expect(await client.print(server, {keys: [newKey()]})).toMatchObject(greeted());
      expect(server.logged('login')).toHaveLength(1);
    });

    test.each(usableTypes)('logs in with a key of %s', async type => {
      const key = newKey(type);
      const server = await admitting(key.line);
      expect(await client.print(server, {keys: [key]})).toMatchObject(greeted(key.fingerprint));
    });

    test.each(usableTypes)('takes a host key of %s', async type => {
      const server = await startTransport({hostKey: newKey(type).privateKey});
      expect(await client.print(server)).toMatchObject(greeted());
    });

    if (hasOnlySha1) {
      test('is refused with RSA, and the log says why', async () => {
        const key = newKey('rsa -b 2048');
        const server = await admitting(key.line);
        expect(await client.print(server, {keys: [key]})).toMatchObject({status: 1, stdout: ''});
        expect(server.logged('login-failure')).toMatchObject([
          {reason: 'the signature uses SHA-1'},
        ]);
      });
    }

    test('is refused with a key that is not listed', async () => {
      const server = await admitting(newKey().line);
      expect((await client.print(server, {keys: [newKey()]})).status).not.toBe(0);
      expect(server.logged('login-failure')[0].reason).toContain('is not listed');
      expect(server.logged('login')).toEqual([]);
    });

    // plink takes one key, unless it has an agent.
    if (client !== plink) {
      test.each([0, 1])('logs in with two keys, of which number %i is listed', async index => {
        const keys = [newKey(), newKey('ecdsa')];
        const server = await admitting(keys[index].line);
        expect(await client.print(server, {keys})).toMatchObject(greeted(keys[index].fingerprint));
      });
    }

    if (client !== dbclient && client !== libssh2) {
      test.each(keyTypes)('logs in with a certificate for a key of %s', async type => {
        const authority = newKey();
        const key = certify(newKey(type), authority, '-n', 'ada');
        const server = await admitting(`cert-authority ${authority.line}`);
        expect(await client.print(server, {keys: [key]})).toMatchObject(greeted(key.fingerprint));
      });
    }

    test('logs in with a password, past a banner of the greatest length', async () => {
      const auth = {password: ({password}) => password === 'sesame'};
      const server = await startTransport({auth, banner: 'Members only.'.padEnd(4096, '\n')});
      expect(await client.print(server, {password: 'sesame'})).toMatchObject(greeted());
    });

    // libssh2 1.10 has no call that gives it.
    if (client !== libssh2) {
      test('shows a banner of 2,000 bytes', async () => {
        const server = await startTransport({banner: 'Members only.'.padEnd(2000, '.')});
        await client.open(server).shows('Members only.');
      });
    }

    test('opens a terminal of its size, types, and gets the exit status', async () => {
      const app = ({input, output}, end) => {
        output.write(`${output.columns} by ${output.rows}\n`);
        input.once('data', keys => end(7, `you typed ${String(keys)[0]}`));
      };
      const terminal = client.open(await startTransport({app}));
      await terminal.shows('91 by 31');
      terminal.type('q\r');
      await terminal.shows('you typed q');
      expect(await terminal.exited).toBe(7);
    });

    test('loses no output when the server asks for new keys', async () => {
      const lines = Array.from({length: 600}, (_, line) => `${line}\n`.padStart(10_000));
      async function app({output}, end) {
        for (const line of lines) await new Promise(done => output.write(line, done));
        end(0);
      }
      const server = await startTransport({app, bytesPerKey: 100_000});
      const {status, stdout, stderr} = await client.print(server);
      expect(status, stderr).toBe(0);
      expect(stdout === lines.join('')).toBe(true);
      expect(server.exchanges.length).toBeGreaterThan(1);
    });
  });
}
