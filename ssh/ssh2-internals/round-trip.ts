// Keepalives, which ssh2 sends but whose answers it does not show. test/ssh/slow-link.test.ts shows
// that this still works.
import type {Connection} from 'ssh2';
import {isExchangingKeys, socketOf} from './connection.js';

type Protocol = {
  ping(): void;
  _decipher: {_onPayload(payload: Buffer): unknown};
  _handlers: {REQUEST_SUCCESS?(): void; REQUEST_FAILURE?(): void};
};

export type KeepaliveListener = {
  /** Answers carry no number, so ssh2's own keepalives are reported too, to keep the count. */
  onKeepalive(): void;
  /** Most clients answer with a failure, and some with a success. */
  onAnswer(): void;
};

const messages = {keyExchangeInit: 20, newKeys: 21, requestSuccess: 81, requestFailure: 82};

const protocolOf = (client: Connection): Protocol =>
  (client as unknown as {_protocol: Protocol})._protocol;

/** The client answers once it has read all that was sent before. */
export function sendKeepalive(client: Connection): void {
  const socket = socketOf(client);
  if (!socket.writable) return;
  socket.cork();
  protocolOf(client).ping();
  socket.uncork();
}

/**
 * paramiko answers a keepalive even after it has begun a key exchange, and ssh2 would drop it for
 * that. The old keys still protect such an answer. ssh2 sets a new handler at each end of an exchange.
 */
function allowAnswersInExchanges(client: Connection, listener: KeepaliveListener): void {
  const decipher = protocolOf(client)._decipher;
  const handle = decipher._onPayload;
  decipher._onPayload = payload => {
    const type = payload[0];
    const isAnswer = type === messages.requestSuccess || type === messages.requestFailure;
    if (isAnswer && isExchangingKeys(client)) return listener.onAnswer();
    const result = handle.call(decipher, payload);
    if (type === messages.keyExchangeInit || type === messages.newKeys) {
      allowAnswersInExchanges(client, listener);
    }
    return result;
  };
}

/** ssh2 takes any packet as a sign of life, so its own timeout works as before. */
export function watchKeepalives(client: Connection, listener: KeepaliveListener): void {
  const protocol = protocolOf(client);
  const {ping, _handlers: handlers} = protocol;
  protocol.ping = () => {
    ping.call(protocol);
    listener.onKeepalive();
  };
  handlers.REQUEST_SUCCESS = handlers.REQUEST_FAILURE = () => listener.onAnswer();
  allowAnswersInExchanges(client, listener);
}
