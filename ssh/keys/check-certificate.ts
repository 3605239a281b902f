import {isIP} from 'node:net';
import type {LoginAttempt} from '../auth/options.js';
import {isAddressRange, matchAddresses} from '../net/address.js';
import {encode} from '../wire/encode.js';
import type {Authority, Grant} from './parse-authorized-keys.js';
import type {Certificate} from './parse-certificate.js';
import {fingerprintOf} from './public-key.js';
import {signatureObjection} from './signature.js';

/** What a certificate lets its holder do, by sshd's rules, or why it does not admit them. */
export function checkCertificate(
  certificate: Certificate,
  authorities: readonly Authority[],
  {user, address}: LoginAttempt,
): Grant | string {
  const {authority, signed, signature, principals, extensions} = certificate;
  const fingerprint = fingerprintOf(authority);
  const lines = authorities.filter(line => line.fingerprint === fingerprint);
  if (lines.length === 0) return `its authority ${fingerprint} is not listed`;

  const objection =
    signatureObjection(authority, signed, signature) ??
    (certificate.isForUser ? undefined : 'it is not a user certificate') ??
    timeObjection(certificate) ??
    optionObjection(certificate, address);
  if (objection) return objection;

  // A certificate that names nobody matches nobody, though older versions of sshd took it for all.
  const line = lines.find(line =>
    (line.principals ?? [user]).some(name => principals.includes(name)),
  );
  if (!line) return 'none of its principals may log in under this name';
  return {mayUseTerminal: line.mayUseTerminal && extensions.has('permit-pty')};
}

function timeObjection({validAfter, validBefore}: Certificate): string | undefined {
  const now = BigInt(Math.floor(Date.now() / 1000));
  if (now < validAfter) return 'it is not valid yet';
  return now < validBefore ? undefined : 'it has expired';
}

function optionObjection({criticalOptions}: Certificate, address: string): string | undefined {
  for (const [name, value] of criticalOptions) {
    if (name !== 'source-address') return `its critical option "${name}" cannot be honoured`;
    // The value is a string within a string.
    const list = value.toString('utf8', 4);
    const ranges = list.split(',');
    if (!encode(list).equals(value) || !ranges.every(isAddressRange)) {
      return 'its source-address is not a list of addresses';
    }
    // Node would find every IPv4 address inside `::/0`.
    const comparable = ranges.filter(range => isIP(range.split('/')[0]) === isIP(address));
    if (!matchAddresses(comparable)(address)) return 'it is not valid from this address';
  }
  return undefined;
}
