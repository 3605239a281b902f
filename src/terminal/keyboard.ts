import {Readable} from 'node:stream';
import {claimRawMode, interruptRawMode} from './raw-mode.js';
import type {InputStream} from './streams.js';

const ignore = (): void => {};

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Before raw mode, the terminal driver turned Enter into a line feed. */
const asTypedInRawMode = (read: Uint8Array | string): Uint8Array =>
  Buffer.from(read).map(byte => (byte === LINE_FEED ? CARRIAGE_RETURN : byte));

/** After a prompt has closed, `readline` leaves a listener behind that does nothing. */
const hasIdleReadline = (stream: InputStream): boolean =>
  stream.listenerCount('keypress') === 0 &&
  Object.getOwnPropertySymbols(stream).some(key => key.description === 'keypress-decoder');

/** Reads a terminal's input in raw mode, for as long as it is on. */
export class Keyboard {
  /** On only for the terminal's answers: it keeps no process alive, and leaves the stream as it was. */
  isBorrowed = false;
  private stream: InputStream | undefined;
  /** What the first turn of the event loop reads was typed before raw mode began. */
  private isFirstTurn = false;
  private wasUnread = false;
  private isBinary = false;
  private releaseRawMode: (staysRaw: boolean) => void = ignore;

  constructor(
    private readonly open: () => InputStream | undefined,
    private readonly receive: (chunk: Uint8Array | string) => void,
    /** Someone else is about to read the stream. */
    private readonly onShared: () => void,
  ) {}

  get isOn(): boolean {
    return this.stream !== undefined;
  }

  get isTerminal(): boolean {
    return this.open()?.isTTY === true;
  }

  /** Whether an answer could still be read. */
  get isReadable(): boolean {
    return this.isOn && this.stream?.readable !== false;
  }

  /** Whether the app reads the stream for itself too, and so would take a reply for keys. */
  get isShared(): boolean {
    const stream = this.stream ?? this.open();
    if (!(stream instanceof Readable)) return false;
    if (!this.isOn && stream.readableFlowing) return true;
    const listeners = stream.listenerCount('data') + stream.listenerCount('readable');
    const others = listeners - Number(this.isOn);
    return others > 1 || (others === 1 && !hasIdleReadline(stream));
  }

  start(isBorrowed = false): void {
    if (this.stream && isBorrowed === this.isBorrowed) return;
    const stream = this.stream ?? this.open();
    if (!stream) return;
    this.isBorrowed = isBorrowed;
    // Ink does this, so apps that listen to stdin themselves expect strings.
    if (!isBorrowed) stream.setEncoding?.('utf8');
    if (!this.stream) this.listen(stream);
    if (isBorrowed) stream.unref?.();
    else stream.ref?.();
  }

  stop(): void {
    const {stream, isBorrowed} = this;
    if (!stream) return;
    const isTakenOver = isBorrowed && this.isShared;
    this.readBytes(false);
    this.stream = undefined;
    this.isBorrowed = false;
    stream.off('data', this.onData);
    stream.off('readable', this.onReadable);
    stream.off('newListener', this.onNewListener);
    // A prompt that has opened meanwhile is counting on raw mode.
    const isPrompting = isTakenOver && stream.listenerCount('keypress') > 0;
    this.releaseRawMode(isPrompting);
    stream.off('error', ignore);
    if (isBorrowed) stream.ref?.();
    if (isTakenOver) return;
    stream.pause?.();
    // Unlike a paused stream, one that was never read starts when it gets a listener.
    if (isBorrowed && this.wasUnread) Object.assign(stream, {readableFlowing: null});
    // A paused terminal holds nothing open, and stays usable by a prompt that comes after the app.
    if (!('isRaw' in stream)) stream.unref?.();
  }

  /** An old-style mouse report is not UTF-8. Reading it takes a stream that nobody else reads. */
  readBytes(isWanted: boolean): void {
    const {stream} = this;
    if (isWanted === this.isBinary || !(stream instanceof Readable)) return;
    if (isWanted && (stream.readableLength > 0 || this.isShared)) return;
    this.isBinary = isWanted;
    stream.setEncoding(isWanted ? 'latin1' : 'utf8');
  }

  private listen(stream: InputStream): void {
    this.stream = stream;
    this.wasUnread = stream instanceof Readable && stream.readableFlowing === null;
    // A closed terminal fails on input too. The output side deals with it.
    stream.on('error', ignore);
    this.releaseRawMode = stream.isTTY ? claimRawMode(stream) : ignore;
    if ('isRaw' in stream && stream instanceof Readable) {
      this.isFirstTurn = true;
      setImmediate(() => setImmediate(this.endFirstTurn));
    }
    // Only a flowing stream really stops reading when paused, which a child process needs.
    // Stand-ins written for Ink have just `readable` and `read`.
    if (stream instanceof Readable || !stream.read) stream.on('data', this.onData).resume?.();
    else stream.on('readable', this.onReadable);
    stream.on('newListener', this.onNewListener);
  }

  /** Stops, and leaves raw mode off even if it was found on. Returns a function that puts that back. */
  lend(): () => void {
    const {stream} = this;
    this.stop();
    return interruptRawMode(stream);
  }

  private readonly endFirstTurn = (): void => {
    this.isFirstTurn = false;
  };

  private readonly onNewListener = (event: string): void => {
    if (event !== 'data' && event !== 'readable') return;
    this.readBytes(false);
    this.onShared();
  };

  private readonly onData = (chunk: Uint8Array | string): void => {
    const isLatin1 = this.isBinary && (this.stream as Readable).readableEncoding === 'latin1';
    const read = isLatin1 && typeof chunk === 'string' ? Buffer.from(chunk, 'latin1') : chunk;
    this.receive(this.isFirstTurn ? asTypedInRawMode(read) : read);
  };

  private readonly onReadable = (): void => {
    for (let chunk = this.stream?.read(); chunk; chunk = this.stream?.read()) this.receive(chunk);
  };
}
