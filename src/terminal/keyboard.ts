import {Readable} from 'node:stream';
import type {Host} from './host.js';
import {claimRawMode, interruptRawMode, isClaimed} from './raw-mode.js';
import type {InputStream} from './streams.js';

const ignore = (): void => {};

/** A second prompt adds only a `keypress` listener, and uses the first one's for `data`. */
const readingEvents = ['data', 'readable', 'keypress'];

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Before raw mode, the terminal driver turned Enter into a line feed. */
const asTypedInRawMode = (read: Uint8Array | string): Uint8Array =>
  Buffer.from(read).map(byte => (byte === LINE_FEED ? CARRIAGE_RETURN : byte));

/** After a prompt has closed, `readline` leaves a listener behind that does nothing. */
const hasIdleReadline = (stream: InputStream): boolean =>
  Object.getOwnPropertySymbols(stream).some(key => key.description === 'keypress-decoder') &&
  stream.listenerCount('keypress') === 0;

/** Reads a terminal's input in raw mode, for as long as it is on. */
export class Keyboard {
  /** On only for the terminal's answers: it keeps no process alive, and leaves the stream as it was. */
  isBorrowed = false;
  private stream: InputStream | undefined;
  /** What the first turn of the event loop reads was typed before raw mode began. */
  private isFirstTurn = false;
  private wasUnread = false;
  private isBinary = false;
  /** Set while the terminal is read past the stream. */
  private stopReadingAside: (() => void) | undefined;
  private releaseRawMode: (staysRaw: boolean) => void = ignore;

  constructor(
    private readonly open: () => InputStream | undefined,
    private readonly receive: (chunk: Uint8Array | string) => void,
    /** Someone else is about to read the stream. */
    private readonly onShared: () => void,
    private readonly ownTerminal?: Host['ownTerminal'],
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
    const isReading = this.isOn && !this.stopReadingAside;
    if ((!isReading && stream.readableFlowing) || (!this.isOn && isClaimed(stream))) return true;
    const listeners = stream.listenerCount('data') + stream.listenerCount('readable');
    const others = listeners - Number(isReading);
    return others > 1 || (others === 1 && !hasIdleReadline(stream));
  }

  start(isBorrowed = false): void {
    if (this.stream && isBorrowed === this.isBorrowed) return;
    const stream = this.stream ?? this.open();
    if (!stream) return;
    this.isBorrowed = isBorrowed;
    // Ink does this, so apps that listen to stdin themselves expect strings.
    if (!isBorrowed) stream.setEncoding?.('utf8');
    if (!this.stream) this.claim(stream);
    else if (this.stopReadingAside) this.read(stream);
    if (this.stopReadingAside) return;
    if (isBorrowed) stream.unref?.();
    else stream.ref?.();
  }

  /** With `staysRaw`, the terminal's settings are not touched. */
  stop(staysRaw = false): void {
    const {stream, isBorrowed, stopReadingAside} = this;
    if (!stream) return;
    const {isShared} = this;
    const isTakenOver = isBorrowed && isShared;
    this.readBytes(false);
    this.stream = undefined;
    this.isBorrowed = false;
    this.stopReadingAside = undefined;
    stopReadingAside?.();
    stream.off('data', this.onData);
    // Node then resumes a stream that has any `data` listener, even a closed prompt's, for good.
    const wouldWakeIdly = !isShared && hasIdleReadline(stream) && stream.listenerCount('data') > 0;
    if (!stopReadingAside && !wouldWakeIdly) stream.off('readable', this.onReadable);
    stream.off('newListener', this.onNewListener);
    stream.off('resume', this.onShared);
    // A prompt that has opened meanwhile is counting on raw mode.
    const isPrompting = isTakenOver && stream.listenerCount('keypress') > 0;
    this.releaseRawMode(isPrompting || staysRaw);
    stream.off('error', ignore);
    if (stopReadingAside) return;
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

  private claim(stream: InputStream): void {
    this.stream = stream;
    this.wasUnread = stream instanceof Readable && stream.readableFlowing === null;
    // A closed terminal fails on input too. The output side deals with it.
    stream.on('error', ignore);
    this.releaseRawMode = stream.isTTY ? claimRawMode(stream) : ignore;
    if ('isRaw' in stream && stream instanceof Readable) {
      this.isFirstTurn = true;
      setImmediate(() => setImmediate(this.endFirstTurn));
    }
    if (this.isBorrowed) this.stopReadingAside = this.ownTerminal?.readAside(this.onData);
    if (this.stopReadingAside) stream.on('resume', this.onShared);
    else this.read(stream);
    stream.on('newListener', this.onNewListener);
  }

  private read(stream: InputStream): void {
    this.stopReadingAside?.();
    this.stopReadingAside = undefined;
    stream.off('resume', this.onShared);
    // Only a flowing stream really stops reading when paused, which a child process needs.
    // Stand-ins written for Ink have just `readable` and `read`.
    if (stream instanceof Readable || !stream.read) stream.on('data', this.onData).resume?.();
    else stream.on('readable', this.onReadable);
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

  private readonly onNewListener = (event: string, listener: unknown): void => {
    if (!readingEvents.includes(event) || listener === this.onData) return;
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
