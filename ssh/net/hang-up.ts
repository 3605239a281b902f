import type {Socket} from 'node:net';
import type {Connection} from 'ssh2';
import {sendPacket} from '../ssh2-internals/connection.js';
import {encode, encodeMessage, noLanguage} from '../wire/encode.js';
import {messages} from '../wire/messages.js';

/** Names no version, of Platen or of ssh2. */
export const softwareName = 'Platen';

/** How long a client gets to read our last words. Closing sooner would reset the connection. */
export const linger = 1000;

/** Clients take `byApplication` for a normal end, and some then hide the message. */
const reasonCodes = {refused: 2, byApplication: 11, tooManyConnections: 12};

const disconnectPayload = (code: number, message: string): Buffer =>
  encodeMessage(messages.disconnect, code, message, noLanguage);

/** Closes our half, ignores what still comes, and does not wait for ever for the other half. */
export function hangUp(socket: Socket): void {
  if (socket.destroyed) return;
  const timer = setTimeout(() => socket.destroy(), linger);
  socket.once('close', () => clearTimeout(timer));
  socket.removeAllListeners('data').resume().end();
}

/** Says why before any key exchange, so that a refusal costs no cryptography. */
export function turnAway(socket: Socket, message: string): void {
  const payload = disconnectPayload(reasonCodes.tooManyConnections, message);
  // A packet is a length, a count of padding, a payload and 4 or more bytes up to a multiple of 8.
  const padding = 4 + ((8 - ((payload.length + 9) % 8)) % 8);
  const packet = [encode(1 + payload.length + padding), Buffer.of(padding), payload];
  const greeting = Buffer.from(`SSH-2.0-${softwareName}\r\n`);
  socket.write(Buffer.concat([greeting, ...packet, Buffer.alloc(padding)]));
  hangUp(socket);
}

/** Tells a client that is past its greeting that we are closing. ssh2 could not say why in words. */
export function sayGoodbye(client: Connection, refusal: string | undefined): void {
  const code = refusal ? reasonCodes.refused : reasonCodes.byApplication;
  try {
    sendPacket(client, disconnectPayload(code, refusal ?? 'Goodbye.'));
  } catch {
    // After a protocol error ssh2 has no cipher left to say it with.
  }
}
