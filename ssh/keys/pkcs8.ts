import {createPrivateKey, type KeyObject} from 'node:crypto';
import {encode} from '../wire/encode.js';
import {armour} from './key-text.js';

const nistCurves = ['prime256v1', 'secp384r1', 'secp521r1'];

/** ssh2 does not read PKCS8, which OpenSSL writes, and calls a curve that it lacks malformed. */
export const needsConverting = (text: string): boolean =>
  /^-----BEGIN (EC )?PRIVATE KEY-----/.test(text);

/** Gives the key in a format that ssh2 reads. */
export function convertPem(text: string): {text: string} | {unsupportedType: string} {
  const key = createPrivateKey(text);
  const type = key.asymmetricKeyDetails?.namedCurve ?? key.asymmetricKeyType ?? 'unknown';
  if (type === 'ed25519') return {text: inOpenSshFormat(key)};
  if (type === 'rsa') return {text: key.export({type: 'pkcs1', format: 'pem'}).toString()};
  if (nistCurves.includes(type))
    return {text: key.export({type: 'sec1', format: 'pem'}).toString()};
  return {unsupportedType: type};
}

/** Ed25519 has no older PEM format, so this lays it out as in OpenSSH's PROTOCOL.key. */
function inOpenSshFormat(key: KeyObject): string {
  const {d = '', x = ''} = key.export({format: 'jwk'});
  const [seed, point] = [Buffer.from(d, 'base64url'), Buffer.from(x, 'base64url')];
  const [check, comment, keyCount] = [0, '', 1];
  const secret = encode(check, check, 'ssh-ed25519', point, Buffer.concat([seed, point]), comment);
  const padding = Buffer.of(1, 2, 3, 4, 5, 6, 7).subarray(0, (8 - (secret.length % 8)) % 8);
  const file = Buffer.concat([
    Buffer.from('openssh-key-v1\0'),
    // No cipher, no key derivation, and no options for it.
    encode('none', 'none', ''),
    encode(keyCount, encode('ssh-ed25519', point), Buffer.concat([secret, padding])),
  ]);
  return armour('OPENSSH PRIVATE KEY', file.toString('base64'));
}
