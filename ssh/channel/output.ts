import {Writable} from 'node:stream';
import type {Connection, ServerChannel} from 'ssh2';
import {isExchangingKeys, socketOf} from '../ssh2-internals/connection.js';
import {Link} from './link.js';
import type {Size} from './size.js';

type Done = (error?: Error | null) => void;

/** Frames wait for `drain`. This bounds an app that writes by itself and does not. */
const longestBacklog = 4 * 1024 * 1024;
const nothing = Buffer.alloc(0);

/** A local terminal's driver turns LF into CR LF. Over SSH there is none. */
function withCarriageReturns(chunk: string | Buffer): string | Buffer {
  if (typeof chunk === 'string') return chunk.replace(/(?<!\r)\n/g, '\r\n');
  return Buffer.from(withCarriageReturns(chunk.toString('latin1')) as string, 'latin1');
}

/**
 * A visitor's screen, shaped like `process.stdout`. ssh2's channel reports back-pressure only
 * after megabytes; here a write is done when it has passed both the SSH window and the socket,
 * and the link has room for another.
 */
export class TerminalOutput extends Writable {
  readonly isTTY: boolean;
  columns: number;
  rows: number;
  readonly #client: Connection;
  #channel: ServerChannel | undefined;
  /** Only a terminal waits for the link. A script wants all of its text, however late. */
  #link: Link | undefined;
  #done: Done | undefined;
  #isInChannel = false;

  constructor(client: Connection, channel: ServerChannel, size: Size, isTTY: boolean) {
    super({highWaterMark: 4096, decodeStrings: false});
    this.isTTY = isTTY;
    this.columns = size.columns;
    this.rows = size.rows;
    this.#client = client;
    this.#channel = channel;
    if (isTTY) this.#link = Link.of(client);
  }

  /** The client has gone. Whoever waits on a write is released, and later ones go nowhere. */
  abandon(): void {
    this.#channel = undefined;
    this.#leaveLink();
    this.#finish();
  }

  /** The last output restores the terminal, and does not wait, since a deadline may follow. */
  override end(...args: unknown[]): this {
    this.#leaveLink();
    return super.end(...(args as Parameters<Writable['end']>));
  }

  override write(
    chunk: string | Uint8Array,
    encoding?: BufferEncoding | Done,
    done?: Done,
  ): boolean {
    if (this.#channel && this.writableLength > longestBacklog) this.emit('overflow');
    // An app may write after its visitor has left, which must not be an error.
    if (!this.writableEnded) return super.write(chunk, encoding as BufferEncoding, done);
    const callback = typeof encoding === 'function' ? encoding : done;
    if (callback) process.nextTick(callback);
    return true;
  }

  override _write(chunk: string | Buffer, encoding: BufferEncoding, done: Done): void {
    this.#done = done;
    if (!this.#channel) {
      this.#finish();
      return;
    }
    const data =
      typeof chunk === 'string' && encoding !== 'utf8' ? Buffer.from(chunk, encoding) : chunk;
    // ssh2 writes a packet in pieces, which would each be a TCP segment.
    const socket = socketOf(this.#client);
    this.#isInChannel = true;
    socket.cork();
    this.#channel.write(this.isTTY ? withCarriageReturns(data) : data, this.#awaitWindow);
    this.#link?.probeIfDue();
    socket.uncork();
    // The callback would wait a tick, which a process that is exiting does not have.
    this.#awaitWindow();
  }

  readonly #awaitWindow = (): void => {
    if (!this.#isInChannel || this.#channel?.writableLength) return;
    this.#isInChannel = false;
    this.#awaitSocket();
  };

  readonly #awaitSocket = (): void => {
    const socket = socketOf(this.#client);
    if (!this.#channel) return;
    if (isExchangingKeys(this.#client)) this.#client.once('rekey', this.#awaitSocket);
    else if (socket.writable && socket.writableLength > 0) socket.write(nothing, this.#awaitLink);
    else this.#awaitLink();
  };

  readonly #awaitLink = (): void => {
    if (this.#link) this.#link.whenRoom(this.#finish);
    else this.#finish();
  };

  #leaveLink(): void {
    const link = this.#link;
    this.#link = undefined;
    link?.release(this.#finish);
  }

  readonly #finish = (): void => {
    const done = this.#done;
    this.#done = undefined;
    done?.();
  };
}
