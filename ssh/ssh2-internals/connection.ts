import type {Socket} from 'node:net';
import type {Connection, ParsedKey} from 'ssh2';
import {type Exchange, inside} from './private-fields.js';

export const socketOf = (client: Connection): Socket => inside(client)._sock;

/** During a key exchange ssh2 queues what is written, without a bound and without saying so. */
export const isExchangingKeys = (client: Connection): boolean =>
  inside(client)._protocol._kexinit !== undefined;

/** What ties a login's signature to this connection. It exists once keys have been exchanged. */
export const sessionIdOf = (client: Connection): Buffer =>
  (inside(client)._protocol._kex as Exchange).sessionID;

/** Sends a packet that ssh2 has no call for, even in the middle of a key exchange. */
export function sendPacket(client: Connection, payload: Buffer): void {
  const {_packetRW, _cipher} = inside(client)._protocol;
  const packet = _packetRW.write.alloc(payload.length, true);
  packet.set(payload, _packetRW.write.allocStartKEX);
  _cipher.encrypt(_packetRW.write.finalize(packet, true));
}

/** Sends a packet that may not interrupt a key exchange, and so waits for the end of one. */
export function sendInTurn(client: Connection, payload: Buffer): void {
  const protocol = inside(client)._protocol;
  if (isExchangingKeys(client)) {
    protocol._queue ??= [];
    protocol._queue.push(payload);
  } else sendPacket(client, payload);
}

/** ssh2 sees nothing of the login. This makes it accept channels and start its keepalives. */
export function markLoggedIn(client: Connection): void {
  inside(client).authenticated = true;
  client.emit('ready');
}

/** ssh2 offers SHA-1 for any key of type `ssh-rsa`, but takes other types' names at their word. */
export function withoutSha1(key: ParsedKey): ParsedKey[] {
  if (key.type !== 'ssh-rsa') return [key];
  return ['rsa-sha2-512', 'rsa-sha2-256'].map(value => Object.create(key, {type: {value}}));
}
