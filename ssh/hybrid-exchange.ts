import {createHash, createPublicKey, diffieHellman, generateKeyPairSync} from 'node:crypto';
import {ml_kem768} from '@noble/post-quantum/ml-kem.js';

/** ML-KEM-768 joined with X25519, so that a recorded session is safe while either one holds. */
export const hybridExchange = 'mlkem768x25519-sha256';

/** The server's public share, and the secret that both sides then have. */
export type Agreement = {share: Buffer; secret: Buffer};

const mlKemKeyLength = 1184;
const x25519KeyLength = 32;

/** The server's half of the exchange. It throws if the client's share is unfit. */
export function answerHybridShare(clientShare: Buffer): Agreement {
  const length = mlKemKeyLength + x25519KeyLength;
  if (clientShare.length !== length) {
    throw new Error(`the client's share has ${clientShare.length} bytes, not ${length}`);
  }
  const postQuantum = answerMlKem(clientShare.subarray(0, mlKemKeyLength));
  const classical = answerX25519(clientShare.subarray(mlKemKeyLength));
  return {
    share: Buffer.concat([postQuantum.share, classical.share]),
    secret: createHash('sha256').update(postQuantum.secret).update(classical.secret).digest(),
  };
}

function answerMlKem(clientKey: Buffer): {share: Uint8Array; secret: Uint8Array} {
  try {
    const {cipherText, sharedSecret} = ml_kem768.encapsulate(clientKey);
    return {share: cipherText, secret: sharedSecret};
  } catch (cause) {
    throw new Error("the client's ML-KEM key is not valid", {cause});
  }
}

function answerX25519(clientKey: Buffer): Agreement {
  const ours = generateKeyPairSync('x25519');
  const jwk = {kty: 'OKP', crv: 'X25519', x: clientKey.toString('base64url')};
  try {
    const publicKey = createPublicKey({key: jwk, format: 'jwk'});
    const secret = diffieHellman({privateKey: ours.privateKey, publicKey});
    // A point of low order gives zero, whatever our key is.
    if (secret.every(byte => byte === 0)) throw new Error('The secret is zero.');
    const share = ours.publicKey.export({type: 'spki', format: 'der'}).subarray(-x25519KeyLength);
    return {share, secret};
  } catch (cause) {
    throw new Error("the client's X25519 key is not valid", {cause});
  }
}
