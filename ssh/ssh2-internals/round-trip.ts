// Keepalives, which ssh2 sends but whose answers it does not show. test/ssh/slow-link.test.ts shows
// that this still works.
import type {Connection} from 'ssh2';
import {socketOf} from './connection.js';
import {inside} from './private-fields.js';

export type KeepaliveListener = {
  /** Answers carry no number, so ssh2's own keepalives are reported too, to keep the count. */
  onKeepalive(): void;
  /** Most clients answer with a failure, and some with a success. */
  onAnswer(): void;
};

/** The client answers once it has read all that was sent before. */
export function sendKeepalive(client: Connection): void {
  const socket = socketOf(client);
  if (!socket.writable) return;
  socket.cork();
  inside(client)._protocol.ping();
  socket.uncork();
}

/** ssh2 takes any packet as a sign of life, so its own timeout works as before. */
export function watchKeepalives(client: Connection, listener: KeepaliveListener): void {
  const protocol = inside(client)._protocol;
  const {ping, _handlers: handlers} = protocol;
  protocol.ping = () => {
    ping.call(protocol);
    listener.onKeepalive();
  };
  handlers.REQUEST_SUCCESS = handlers.REQUEST_FAILURE = () => listener.onAnswer();
}
