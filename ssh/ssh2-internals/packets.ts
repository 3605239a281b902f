import type {Connection} from 'ssh2';
import {encodeMessage} from '../wire/encode.js';
import {
  isConnectionMessage,
  isLoginMessage,
  isTransportMessage,
  messages,
} from '../wire/messages.js';
import {sendInTurn} from './connection.js';
import {checkWaitingPackets, guideFirstExchange, guideLaterExchange} from './key-exchange.js';
import {inside, type Receiver} from './private-fields.js';

/**
 * Sorts a new client's packets before ssh2 sees them. `take` is offered those about logging in and
 * about channels, only ever after the first key exchange, and says whether it has taken one. The
 * result hands ssh2 a packet that was taken.
 */
export function interceptPackets(client: Connection, take: (payload: Buffer) => boolean): Receiver {
  guideFirstExchange(client);
  const protocol = inside(client)._protocol;
  const receive = protocol._onPayload;
  protocol._onPayload = payload => {
    checkWaitingPackets(protocol);
    const type = payload[0];
    if (isConnectionMessage(type)) return take(payload) ? undefined : receive(payload);
    // Once the client is in, these are ignored (RFC 4252, section 5.1).
    if (isLoginMessage(type)) return void take(payload);
    if (type === messages.keyExchangeInit) return guideLaterExchange(protocol, payload, receive);
    if (isTransportMessage(type) || payload.length === 0) return receive(payload);

    // ssh2 would stay silent, and leave a client that tries an extension waiting.
    const sequenceNumber = (protocol._decipher.inSeqno - 1) >>> 0;
    return sendInTurn(client, encodeMessage(messages.unimplemented, sequenceNumber));
  };
  return receive;
}
