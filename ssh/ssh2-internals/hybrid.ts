// ssh2 knows no post-quantum exchange. The hybrid has the same messages and hash as Curve25519,
// so ssh2 is led to run that one, with other shares and another secret put in.
import {answerHybridShare, hybridExchange} from '../hybrid-exchange.js';
import type {Exchange, Offer} from './private-fields.js';

/** What ssh2 is told that the client prefers. */
export const standIn = 'curve25519-sha256';

const offers = new WeakMap<Offer, Offer>();

/** The same offer with the hybrid first. ssh2's options refuse a name that it does not know. */
export function offerWithHybrid(offer: Offer): Offer {
  const known = offers.get(offer);
  if (known) return known;
  const {kex, serverHostKey, cs} = offer.lists;
  const eachWay = {
    cipher: cs.cipher.array,
    mac: cs.mac.array,
    compress: cs.compress.array,
    lang: [],
  };
  const extended = new offer.constructor({
    kex: [hybridExchange, ...kex.array],
    serverHostKey: serverHostKey.array,
    cs: eachWay,
    sc: eachWay,
  });
  offers.set(offer, extended);
  return extended;
}

type HybridState = {serverShare: Buffer};

const hybridMethods = {
  /** ssh2 would strip leading zeros, as from a number. */
  convertPublicKey: (clientShare: Buffer): Buffer => clientShare,
  /** ssh2 hashes the result as a string, which is how the hybrid's secret is to be encoded. */
  computeSecret(this: HybridState, clientShare: Buffer): Buffer | Error {
    try {
      const {share, secret} = answerHybridShare(clientShare);
      this.serverShare = share;
      return secret;
    } catch (error) {
      return error as Error;
    }
  },
  getPublicKey(this: HybridState): Buffer {
    return this.serverShare;
  },
};

/** Turns the stand-in into the hybrid. `clientInit` is the KEXINIT as the client really sent it. */
export function makeHybrid(exchange: Exchange, clientInit: Buffer): void {
  Object.assign(exchange, hybridMethods, {type: hybridExchange});
  exchange._remoteKexinit = clientInit;
  exchange.negotiated.kex = hybridExchange;
}
