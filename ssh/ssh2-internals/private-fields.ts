// ssh2's private fields are used in this folder and nowhere else. package.json pins its exact
// version for their sake, and the tests in test/ssh show that each remedy still works.
import type {Socket} from 'node:net';
import type {Connection} from 'ssh2';

/** Takes a decrypted packet. Any result but `undefined` tells ssh2's parser to stop. */
export type Receiver = (payload: Buffer) => unknown;

type NameList = {array: string[]};
type Direction<List> = Record<'cipher' | 'mac' | 'compress' | 'lang', List>;
/** `cs` is from client to server, and `sc` the other way. */
type Lists<List> = {kex: List; serverHostKey: List; cs: Direction<List>; sc: Direction<List>};

/** The algorithms in the server's KEXINIT. All of a server's connections share one. */
export type Offer = {lists: Lists<NameList>; constructor: new (lists: Lists<string[]>) => Offer};

export type Exchange = {
  sessionID: Buffer;
  negotiated: {kex: string};
  remoteExtInfoEnabled?: boolean;
  _remoteKexinit?: Buffer;
};

type PacketWriter = {
  allocStartKEX: number;
  alloc(length: number, force: true): Buffer;
  finalize(packet: Buffer, force: true): Buffer;
};

export type ChannelOpen = {type: string; sender: number; packetSize: number};

type Handlers = {
  CHANNEL_OPEN(protocol: Protocol, request: ChannelOpen): void;
  CHANNEL_REQUEST(
    protocol: Protocol,
    channel: number,
    type: string,
    wantsReply: boolean,
    data: unknown,
  ): void;
  CHANNEL_WINDOW_ADJUST(protocol: Protocol, channel: number, bytes: number): void;
  REQUEST_SUCCESS?(): void;
  REQUEST_FAILURE?(): void;
};

export type Protocol = {
  _offer: Offer;
  /** The latest key exchange. There is none until the client's first KEXINIT. */
  _kex: Exchange | undefined;
  /** The server's KEXINIT, for as long as an exchange lasts. */
  _kexinit: Buffer | undefined;
  /** Payloads that wait for the end of an exchange. */
  _queue: Buffer[] | undefined;
  _skipNextInboundPacket: boolean;
  /** The receiver that each new decipher is given. */
  _onPayload: Receiver;
  _decipher: {inSeqno: number; _onPayload: Receiver};
  _cipher: {encrypt(packet: Buffer): void};
  _packetRW: {write: PacketWriter};
  _handlers: Handlers;
  ping(): void;
  channelOpenFail(channel: number, reason: number, description: string): void;
  channelClose(channel: number): void;
  channelSuccess(channel: number): void;
  channelFailure(channel: number): void;
};

export type PrivateSession = {
  /** Set once a shell or a command has started. */
  _channel: object | undefined;
  _ending: boolean;
  _chanInfo: {incoming: {id: number}; outgoing: {id: number; window: number; state: string}};
};

type PrivateConnection = {
  authenticated: boolean;
  _sock: Socket;
  _protocol: Protocol;
  _chanMgr: {get(id: number): PrivateSession | undefined; remove(id: number): void};
};

export const inside = (client: Connection): PrivateConnection =>
  client as unknown as PrivateConnection;
