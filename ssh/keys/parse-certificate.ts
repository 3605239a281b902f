import type {ParsedKey} from 'ssh2';
import {encode} from '../wire/encode.js';
import {WireReader} from '../wire/reader.js';
import {parsePublicKey, typeObjection} from './public-key.js';
import {keyTypeOf} from './signature.js';

/** An OpenSSH certificate, as its holder presents it. Nothing in it has been checked. */
export type Certificate = {
  /** The key that it vouches for. */
  key: ParsedKey;
  serial: bigint;
  isForUser: boolean;
  keyId: string;
  principals: string[];
  /** In seconds since 1970. */
  validAfter: bigint;
  validBefore: bigint;
  criticalOptions: Map<string, Buffer>;
  extensions: Map<string, Buffer>;
  authority: ParsedKey;
  /** The bytes that `signature` covers. */
  signed: Buffer;
  signature: Buffer;
};

const suffix = '-cert-v01@openssh.com';
const userCertificate = 1;
const damaged = 'the certificate is damaged';

export const isCertificate = (algorithm: string): boolean => algorithm.endsWith(suffix);

/** Reads a certificate that is offered under `algorithm`, or says what is wrong with it. */
export function parseCertificate(algorithm: string, data: Buffer): Certificate | string {
  const keyType = keyTypeOf(algorithm.slice(0, -suffix.length));
  try {
    return typeObjection(keyType) ?? readCertificate(keyType, data);
  } catch {
    return damaged;
  }
}

function readCertificate(keyType: string, data: Buffer): Certificate | string {
  const reader = new WireReader(data);
  if (reader.text() !== keyType + suffix) return damaged;
  const _nonce = reader.bytes();
  // RSA has an exponent and a modulus, and ECDSA a curve and a point.
  const keyFields = keyType === 'ssh-ed25519' ? [reader.bytes()] : [reader.bytes(), reader.bytes()];
  const claims = {
    serial: reader.uint64(),
    isForUser: reader.uint32() === userCertificate,
    keyId: reader.text(),
    principals: readPrincipals(reader.bytes()),
    validAfter: reader.uint64(),
    validBefore: reader.uint64(),
    criticalOptions: readOptions(reader.bytes()),
    extensions: readOptions(reader.bytes()),
  };
  const _reserved = reader.bytes();
  const authorityData = reader.bytes();
  const signed = data.subarray(0, reader.position);
  const signature = reader.bytes();
  if (!reader.isAtEnd) return damaged;

  const key = parsePublicKey(keyType, encode(keyType, ...keyFields));
  if (typeof key === 'string') return key;
  const authority = parsePublicKey(new WireReader(authorityData).text(), authorityData);
  if (typeof authority === 'string') return `the certificate's authority is unfit: ${authority}`;
  return {...claims, key, authority, signed, signature};
}

function readPrincipals(data: Buffer): string[] {
  const reader = new WireReader(data);
  const principals: string[] = [];
  while (!reader.isAtEnd) principals.push(reader.text());
  return principals;
}

function readOptions(data: Buffer): Map<string, Buffer> {
  const reader = new WireReader(data);
  const options = new Map<string, Buffer>();
  while (!reader.isAtEnd) {
    const name = reader.text();
    // Keeping only one of two restrictions would admit more than the authority meant to.
    if (options.has(name)) throw new Error('An option is repeated.');
    options.set(name, reader.bytes());
  }
  return options;
}
