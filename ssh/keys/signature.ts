import {createPublicKey, type KeyObject, verify} from 'node:crypto';
import type {ParsedKey} from 'ssh2';
import {WireReader} from '../wire/reader.js';

type Scheme = {keyType: string; hash: string | null; curveBytes?: number};

const schemes = new Map<string, Scheme>([
  ['ssh-ed25519', {keyType: 'ssh-ed25519', hash: null}],
  ['ecdsa-sha2-nistp256', {keyType: 'ecdsa-sha2-nistp256', hash: 'sha256', curveBytes: 32}],
  ['ecdsa-sha2-nistp384', {keyType: 'ecdsa-sha2-nistp384', hash: 'sha384', curveBytes: 48}],
  ['ecdsa-sha2-nistp521', {keyType: 'ecdsa-sha2-nistp521', hash: 'sha512', curveBytes: 66}],
  ['rsa-sha2-512', {keyType: 'ssh-rsa', hash: 'sha512'}],
  ['rsa-sha2-256', {keyType: 'ssh-rsa', hash: 'sha256'}],
]);

export const signatureAlgorithms: readonly string[] = [...schemes.keys()];

/** The type of key that signs with `algorithm`. Only for RSA do the two names differ. */
export const keyTypeOf = (algorithm: string): string =>
  schemes.get(algorithm)?.keyType ?? algorithm;

/** Why `signature`, in the wire's format, does not prove that `key` signed `data`, if it does not. */
export function signatureObjection(
  key: ParsedKey,
  data: Buffer,
  signature: Buffer,
): string | undefined {
  const wrong = 'wrong signature';
  try {
    const reader = new WireReader(signature);
    const algorithm = reader.text();
    const bytes = reader.bytes();
    if (algorithm === 'ssh-rsa') return 'the signature uses SHA-1';
    const scheme = schemes.get(algorithm);
    if (scheme?.keyType !== key.type || !reader.isAtEnd) return wrong;

    const publicKey = createPublicKey(key.getPublicPEM());
    const raw = atFullWidth(bytes, scheme, publicKey);
    return verify(scheme.hash, data, {key: publicKey, dsaEncoding: 'ieee-p1363'}, raw)
      ? undefined
      : wrong;
  } catch {
    return wrong;
  }
}

/** OpenSSL wants numbers of a fixed width. ECDSA's never are, and some clients shorten RSA's. */
function atFullWidth(bytes: Buffer, {curveBytes}: Scheme, key: KeyObject): Buffer {
  if (curveBytes) {
    const reader = new WireReader(bytes);
    return Buffer.concat([widen(reader.bytes(), curveBytes), widen(reader.bytes(), curveBytes)]);
  }
  const rsaBits = key.asymmetricKeyDetails?.modulusLength;
  return rsaBits ? widen(bytes, Math.ceil(rsaBits / 8)) : bytes;
}

/** Throws if the number does not fit. */
function widen(number: Buffer, width: number): Buffer {
  const digits = number[0] === 0 ? number.subarray(1) : number;
  return Buffer.concat([Buffer.alloc(width - digits.length), digits]);
}
