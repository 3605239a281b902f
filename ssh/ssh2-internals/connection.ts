// Every use of ssh2's private fields. package.json pins its exact version for their sake, and
// test/ssh/ssh2-faults.test.ts shows that each remedy still works.
import type {Socket} from 'node:net';
import type {Connection, ParsedKey, ServerChannel, Session} from 'ssh2';

type PacketWriter = {
  allocStartKEX: number;
  alloc(length: number, force: true): Buffer;
  finalize(packet: Buffer, force: true): Buffer;
};

type ChannelOpen = {type: string; sender: number; packetSize: number};

type Protocol = {
  _kexinit: Buffer | undefined;
  _packetRW: {write: PacketWriter};
  _cipher: {encrypt(packet: Buffer): void};
  _handlers: {CHANNEL_OPEN(protocol: Protocol, request: ChannelOpen): void};
  channelOpenFail(channel: number, reason: number, description: string): void;
  channelClose(channel: number): void;
};

type PrivateConnection = {_sock: Socket; _protocol: Protocol; _chanMgr: {remove(id: number): void}};
type PrivateSession = {_chanInfo: {incoming: {id: number}; outgoing: {id: number}}};
type PrivateChannel = {_chunk: unknown; _chunkcb: unknown};

const inside = (client: Connection): PrivateConnection => client as unknown as PrivateConnection;

const administrativelyProhibited = 1;

export const socketOf = (client: Connection): Socket => inside(client)._sock;

/** During a key exchange ssh2 queues what is written, without a bound and without saying so. */
export const isExchangingKeys = (client: Connection): boolean =>
  inside(client)._protocol._kexinit !== undefined;

/** Sends a packet that ssh2 has no call for: its own DISCONNECT cannot carry a reason in words. */
export function sendPacket(client: Connection, payload: Buffer): void {
  const {_packetRW, _cipher} = inside(client)._protocol;
  const packet = _packetRW.write.alloc(payload.length, true);
  packet.set(payload, _packetRW.write.allocStartKEX);
  _cipher.encrypt(_packetRW.write.finalize(packet, true));
}

/**
 * Lets `objection` refuse a channel in words, before ssh2 sees it. The public events show neither
 * the packet size that the client asks for nor a way to give a reason.
 */
export function screenChannels(
  client: Connection,
  objection: (request: ChannelOpen) => string | undefined,
): void {
  const handlers = inside(client)._protocol._handlers;
  const open = handlers.CHANNEL_OPEN;
  handlers.CHANNEL_OPEN = (protocol, request) => {
    const reason = objection(request);
    if (reason === undefined) open(protocol, request);
    else protocol.channelOpenFail(request.sender, administrativelyProhibited, reason);
  };
}

/** ssh2 neither answers nor forgets a channel that is closed before it has started anything. */
export function closeUnusedChannel(client: Connection, session: Session): void {
  const {incoming, outgoing} = (session as unknown as PrivateSession)._chanInfo;
  inside(client)._chanMgr.remove(incoming.id);
  inside(client)._protocol.channelClose(outgoing.id);
}

/** ssh2 keeps the last stdout chunk that had to wait, and sends it again if stderr has to wait. */
export function forgetSentOutput(channel: ServerChannel): void {
  const state = channel as unknown as PrivateChannel;
  state._chunk = undefined;
  state._chunkcb = undefined;
}

/** ssh2 offers SHA-1 for any key of type `ssh-rsa`, but takes other types' names at their word. */
export function withoutSha1(key: ParsedKey): ParsedKey[] {
  if (key.type !== 'ssh-rsa') return [key];
  return ['rsa-sha2-512', 'rsa-sha2-256'].map(value => Object.create(key, {type: {value}}));
}
