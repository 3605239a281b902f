import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {judge} from '../../ssh/auth/judge.js';
import {createPolicy} from '../../ssh/auth/policy.js';
import {encode} from '../../ssh/wire/encode.js';
import {lacks} from '../support/programs.js';
import {authorizedKeysFile, certify, host, keygen, openssh, userKey} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const newKey = (type = 'ed25519') => keygen('-t', type, ...(type === 'rsa' ? ['-b', '2048'] : []));

/** Logs in as ada, with a certificate that `ssh-keygen` made with `flags`. */
async function logIn(flags, {options = 'cert-authority', keyType, authorityType, ssh} = {}) {
  const authority = newKey(authorityType);
  const key = certify(newKey(keyType), authority, ...flags.split(' '));
  const authorizedKeys = authorizedKeysFile(`${options} ${authority.line}`);
  const server = await startTransport({auth: {authorizedKeys}});
  const result = await openssh(server.port, {key: key.path, command: ['/'], flags: ssh}).done;
  const reasons = server.logged('login-failure').map(({reason}) => reason);
  return {...server, ...result, key, authority, reasons: reasons.join('\n')};
}

describe.skipIf(lacks('ssh', 'ssh-keygen'))('a certificate', () => {
  test.each([
    ['ed25519', 'rsa'],
    ['ecdsa', 'ed25519'],
    ['rsa', 'ecdsa'],
  ])('for a key of %s from an authority of %s admits', async (keyType, authorityType) => {
    const flags = '-n bob,ada -z 18446744073709551615 -V -5m:+5m';
    const {status, visits, logged, key, authority} = await logIn(flags, {keyType, authorityType});
    expect(status).toBe(0);
    expect(visits[0].identity.fingerprint).toBe(key.fingerprint);
    expect(visits[0].identity.auth).toEqual({
      method: 'publickey',
      certificate: {
        keyId: 'laptop',
        serial: '18446744073709551615',
        principals: ['bob', 'ada'],
        authority: authority.fingerprint,
      },
    });
    expect(logged('login')).toMatchObject([{certificate: 'laptop'}]);
  });

  test.each([
    ['-n staff', 'cert-authority,principals="admins,staff"'],
    ['-n ada -O source-address=192.0.2.1,127.0.0.0/8'],
    ['-n ada -O extension:unknown@example.com'],
  ])('made with %s admits', async (flags, options) => {
    expect(await logIn(flags, {options})).toMatchObject({status: 0});
  });

  test.each([
    ['-n bob', 'none of its principals'],
    ['-z 1', 'none of its principals'],
    ['-n ada', 'none of its principals', {options: 'cert-authority,principals="staff"'}],
    ['-n ada -V -10m:-5m', 'expired'],
    ['-n ada -V +5m:+10m', 'not valid yet'],
    ['-n ada -O critical:unknown@example.com', '"unknown@example.com" cannot be honoured'],
    ['-n ada -O force-command=/status', '"force-command" cannot be honoured'],
    ['-n ada -O verify-required', '"verify-required" cannot be honoured'],
    ['-n ada -O source-address=192.0.2.0/24', 'not valid from this address'],
    ['-n ada -O source-address=::/0', 'not valid from this address'],
    ['-n ada', 'is not listed', {options: 'no-pty'}],
    ['-n ada -t ssh-rsa', 'SHA-1', {authorityType: 'rsa'}],
  ])('made with %s is refused: %s', async (flags, reason, setup) => {
    expect(await logIn(flags, setup)).toMatchObject({
      status: 255,
      reasons: expect.stringMatching(new RegExp(`the certificate "laptop" is refused.*${reason}`)),
    });
  });

  test.each([
    ['-n ada -O no-pty', 'cert-authority'],
    ['-n ada', 'cert-authority,restrict'],
  ])('made with %s under %s gets no terminal', async (flags, options) => {
    const {stderr} = await logIn(flags, {options, ssh: ['-tt']});
    expect(stderr).toContain('PTY allocation request failed');
  });

  test("is needed: the authority's own key does not log in", async () => {
    const authority = newKey();
    const authorizedKeys = authorizedKeysFile(`cert-authority ${authority.line}`);
    const {port} = await startTransport({auth: {authorizedKeys}});
    expect(await openssh(port, {key: authority.path}).done).toMatchObject({status: 255});
  });

  async function offering(...flags) {
    const authority = newKey();
    const {certificate} = certify(newKey(), authority, '-n', 'ada', ...flags);
    const [algorithm, base64] = readFileSync(certificate, 'utf8').split(' ');
    const authorizedKeys = authorizedKeysFile(`cert-authority ${authority.line}`);
    const policy = await createPolicy({authorizedKeys}, () => {});
    const data = Buffer.from(base64, 'base64');
    const offer = changes =>
      judge(
        {user: 'ada', method: 'publickey', key: {algorithm, data, ...changes}},
        {address: host},
        policy,
      );
    return {data, offer};
  }

  test('for a host is refused', async () => {
    const {offer} = await offering('-h');
    expect((await offer()).reason).toContain('not a user certificate');
  });

  test('is refused without the key that it vouches for', async () => {
    const {offer} = await offering();
    const signed = Buffer.from('session');
    const signature = encode('ssh-ed25519', userKey().parsed.sign(signed));
    expect(await offer({proof: {signed, signature}})).toEqual({
      outcome: 'deny',
      reason: 'wrong signature',
    });
  });

  test('is refused with any byte changed, or cut short anywhere', async () => {
    const {data, offer} = await offering();
    expect(await offer()).toEqual({outcome: 'ask-for-signature'});
    for (let index = 0; index < data.length; index++) {
      const changed = Buffer.from(data).fill(data[index] ^ 1, index, index + 1);
      expect(await offer({data: changed})).toMatchObject({outcome: 'deny'});
      expect(await offer({data: data.subarray(0, index)})).toMatchObject({outcome: 'deny'});
    }
  });
});
