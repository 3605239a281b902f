import {encode} from '../wire/encode.js';
import {WireReader} from '../wire/reader.js';

export type KeyOffer = {
  algorithm: string;
  /** A public key or a certificate. */
  data: Buffer;
  /** Missing while the client only asks whether the key would do. */
  proof?: {signed: Buffer; signature: Buffer};
};

/** One try at logging in. Any method can be named, also one that the server never offered. */
export type LoginRequest = {user: string; method: string; key?: KeyOffer; password?: string};

/** Reads a USERAUTH_REQUEST (RFC 4252), and throws if it is malformed. */
export function parseLoginRequest(payload: Buffer, sessionId: Buffer): LoginRequest {
  const reader = new WireReader(payload, 1);
  const [user, service, method] = [reader.text(), reader.text(), reader.text()];
  if (service !== 'ssh-connection') throw new Error('The client asked for an unknown service.');

  if (method === 'password') {
    const isChange = reader.boolean();
    return isChange ? {user, method} : {user, method, password: reader.text()};
  }
  if (method !== 'publickey') return {user, method};

  const isSigned = reader.boolean();
  const key: KeyOffer = {algorithm: reader.text(), data: reader.bytes()};
  if (isSigned) {
    const signed = Buffer.concat([encode(sessionId), payload.subarray(0, reader.position)]);
    key.proof = {signed, signature: reader.bytes()};
  }
  return {user, method, key};
}
