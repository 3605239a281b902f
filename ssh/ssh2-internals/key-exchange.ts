import type {Connection} from 'ssh2';
import {hybridExchange} from '../hybrid-exchange.js';
import {signatureAlgorithms} from '../keys/signature.js';
import {encode, encodeMessage} from '../wire/encode.js';
import {isKeyExchangeMessage, messages} from '../wire/messages.js';
import {WireReader} from '../wire/reader.js';
import {sendPacket} from './connection.js';
import {makeHybrid, offerWithHybrid, standIn} from './hybrid.js';
import {type Exchange, inside, type Protocol, type Receiver} from './private-fields.js';

/** A KEXINIT starts with its type and 16 random bytes. */
const listsStart = 17;
/** Ciphers, MACs, compression and languages, each in both directions. */
const otherLists = 8;
/** Replies wait during an exchange, so a client that never finishes one could pile them up. */
const mostWaitingPackets = 4096;

/** ssh2's own list lacks a comma, and names SHA-1, which clients then try in vain. */
const extensions = encodeMessage(
  messages.extensionInfo,
  1,
  'server-sig-algs',
  signatureAlgorithms.join(),
);

/** Takes over the first key exchange. The server must not have sent its KEXINIT yet. */
export function guideFirstExchange(client: Connection): void {
  const protocol = inside(client)._protocol;
  protocol._offer = offerWithHybrid(protocol._offer);
  const receive = protocol._decipher._onPayload;
  protocol._decipher._onPayload = payload => {
    if (payload[0] !== messages.keyExchangeInit || protocol._kex) return receive(payload);
    const failure = begin(protocol, payload, receive);
    const exchange = protocol._kex as Exchange | undefined;
    if (exchange?.remoteExtInfoEnabled) {
      exchange.remoteExtInfoEnabled = false;
      client.once('handshake', sendExtensions);
    }
    return failure;
  };
  client.on('handshake', dropLeftovers);
}

/**
 * Starts a later exchange. ssh2 would drop the client for any other packet until it is over, even
 * IGNORE or a keepalive's reply. Only the first exchange, which is not encrypted, needs that rule.
 */
export function guideLaterExchange(protocol: Protocol, init: Buffer, receive: Receiver): unknown {
  const failure = begin(protocol, init, receive);
  const exchange = protocol._decipher._onPayload;
  protocol._decipher._onPayload = payload =>
    isKeyExchangeMessage(payload[0]) ? exchange(payload) : protocol._onPayload(payload);
  return failure;
}

export function checkWaitingPackets({_queue}: Protocol): void {
  if (!_queue || _queue.length <= mostWaitingPackets) return;
  throw new Error('The client sent requests and did not finish its key exchange.');
}

/** Hands the client's KEXINIT to ssh2, and corrects what it makes of it. */
function begin(protocol: Protocol, init: Buffer, receive: Receiver): unknown {
  const reader = new WireReader(init, listsStart);
  const methods = reader.names();
  const afterMethods = init.subarray(reader.position);
  const hostKeys = reader.names();
  for (let list = 0; list < otherLists; list++) reader.bytes();
  const hasGuessed = reader.boolean();

  const {kex, serverHostKey} = protocol._offer.lists;
  const isHybrid = methods.find(name => kex.array.includes(name)) === hybridExchange;
  const shown = isHybrid
    ? Buffer.concat([
        init.subarray(0, listsStart),
        encode([standIn, ...methods].join()),
        afterMethods,
      ])
    : init;
  const failure = receive(shown);
  if (failure !== undefined) return failure;

  if (isHybrid) makeHybrid(protocol._kex as Exchange, init);
  // A client may send its share at once, guessing the method. The guess stands if both sides put
  // the same algorithms first (RFC 4253, section 7). ssh2 would discard it even then.
  const isRight = methods[0] === kex.array[0] && hostKeys[0] === serverHostKey.array[0];
  protocol._skipNextInboundPacket = hasGuessed && !isRight;
  return undefined;
}

function sendExtensions(this: Connection): void {
  sendPacket(this, extensions);
}

/** A finished exchange still holds its private key, its shares and its secret. */
function dropLeftovers(this: Connection): void {
  const protocol = inside(this)._protocol;
  const {sessionID, negotiated} = protocol._kex as Exchange;
  protocol._kex = {sessionID, negotiated};
}
