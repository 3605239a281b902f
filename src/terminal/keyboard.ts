import {Readable} from 'node:stream';
import {claimRawMode, interruptRawMode} from './raw-mode.js';
import type {InputStream} from './streams.js';

const ignore = (): void => {};

/** Reads a terminal's input in raw mode, for as long as it is on. */
export class Keyboard {
  private stream: InputStream | undefined;
  /** What the first turn of the event loop reads was typed before raw mode began. */
  private isFirstTurn = false;
  private releaseRawMode = ignore;

  constructor(
    private readonly open: () => InputStream | undefined,
    private readonly receive: (chunk: Uint8Array | string) => void,
  ) {}

  get isOn(): boolean {
    return this.stream !== undefined;
  }

  get isTerminal(): boolean {
    return this.open()?.isTTY === true;
  }

  start(): void {
    if (this.stream) return;
    const stream = this.open();
    if (!stream) return;
    this.stream = stream;
    // A closed terminal fails on input too. The output side deals with it.
    stream.on('error', ignore);
    // Ink does this, so apps that listen to stdin themselves expect strings.
    stream.setEncoding?.('utf8');
    this.releaseRawMode = stream.isTTY ? claimRawMode(stream) : ignore;
    stream.ref?.();
    if ('isRaw' in stream && stream instanceof Readable) {
      this.isFirstTurn = true;
      setImmediate(() => setImmediate(this.endFirstTurn));
    }
    // Only a flowing stream really stops reading when paused, which a child process needs.
    // Stand-ins written for Ink have just `readable` and `read`.
    if (stream instanceof Readable || !stream.read) stream.on('data', this.onData).resume?.();
    else stream.on('readable', this.onReadable);
  }

  stop(): void {
    const {stream} = this;
    if (!stream) return;
    this.stream = undefined;
    stream.off('data', this.onData);
    stream.off('readable', this.onReadable);
    this.releaseRawMode();
    stream.off('error', ignore);
    stream.pause?.();
    // A paused terminal holds nothing open, and stays usable by a prompt that comes after the app.
    if (!('isRaw' in stream)) stream.unref?.();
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

  private readonly onData = (chunk: Uint8Array | string): void => {
    const wasTypedAhead = this.isFirstTurn;
    // Before raw mode, the terminal driver turned Enter into a line feed.
    this.receive(wasTypedAhead && typeof chunk === 'string' ? chunk.replaceAll('\n', '\r') : chunk);
  };

  private readonly onReadable = (): void => {
    for (let chunk = this.stream?.read(); chunk; chunk = this.stream?.read()) this.receive(chunk);
  };
}
