import type {InputEvent, ReplyInput} from '../events.js';
import {Decoder} from './decoder.js';
import {classifyAfterEscape} from './escape-tail.js';
import {minKeptText} from './paste-buffer.js';

/** Milliseconds of silence after which unfinished input is given up. */
export const timeouts = {escape: 20, sequence: 500, paste: 1000};
/** The same while the terminal owes an answer, which a slow link may cut anywhere. */
const timeoutsBeforeAnswer = {...timeouts, escape: 150, sequence: 3000};

/** More text than this in one read was pasted, not typed. Terminals pass a paste on 1 kB or more at a time. */
const MOST_TYPED = 256;

const ctrlC = 0x03;
const escapeByte = Buffer.from('\x1b');

export type InputParserOptions = {
  /** How many milliseconds a lone ESC waits for the rest of a sequence before it is Escape. */
  escapeTimeout?: number;
  /** Who is asking the terminal. It gets the replies of a read ahead of keys, which may end the app. */
  asker?: {isWaiting(): boolean; receive(reply: ReplyInput): void};
};

/** Reads a terminal's input stream: keys, pastes, mouse and focus reports, and replies. */
export class InputParser {
  /** Whether the events being delivered came with more text than anyone types between two reads. */
  isBulk = false;
  readonly #emit: (event: InputEvent) => void;
  readonly #escapeTimeout: number;
  readonly #asker: InputParserOptions['asker'];
  readonly #decoder = new Decoder();
  #timer: NodeJS.Timeout | undefined;
  #immediate: NodeJS.Immediate | undefined;
  /** Until when a read may be the rest of a sequence whose ESC was taken for Escape. */
  #tailDeadline = 0;
  #possibleTail: Buffer | undefined;
  #isDisposed = false;

  constructor(emit: (event: InputEvent) => void, options: InputParserOptions = {}) {
    this.#emit = emit;
    this.#asker = options.asker;
    this.#escapeTimeout = options.escapeTimeout ?? timeouts.escape;
  }

  feed(chunk: Uint8Array | string): void {
    if (this.#isDisposed || chunk.length === 0) return;
    const mayBeTail = this.#possibleTail !== undefined || this.#tailDeadline > 0;
    if (typeof chunk === 'string' && chunk.length >= minKeptText && !mayBeTail) {
      const events = this.#decoder.decodeText(chunk);
      this.#restartTimer();
      this.#deliver(events);
      return;
    }
    const bytes =
      typeof chunk === 'string'
        ? Buffer.from(chunk)
        : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    // Someone who is trying to get out of a paste that never ends must not keep it open.
    const isInterrupt =
      bytes.length === 1 && bytes[0] === ctrlC && this.#decoder.waitingFor === 'paste';
    const events = this.#withoutReplies(this.#decoder.decode(this.#restoreEscape(bytes)));
    if (!isInterrupt) this.#restartTimer();
    this.#deliver(events);
  }

  /** Says that one `CSI row;column R` is due, which could otherwise be a modified F3. */
  expectCursorReport(): void {
    this.#decoder.cursorReportsDue++;
  }

  /** Drops unfinished input. No event follows, not even the rest of the current read. */
  dispose(): void {
    this.#isDisposed = true;
    this.#stopTimer();
    this.#decoder.giveUp();
  }

  /** The bytes to decode now: with their ESC put back, or none while that is undecided. */
  #restoreEscape(read: Buffer): Buffer {
    const held = this.#possibleTail;
    const mayBeTail = held || (this.#tailDeadline > 0 && performance.now() < this.#tailDeadline);
    this.#tailDeadline = 0;
    this.#possibleTail = undefined;
    if (!mayBeTail) return read;
    const bytes = Buffer.concat(held ? [held, read] : [read]);
    const kind = classifyAfterEscape(bytes);
    if (kind !== 'undecided') return kind === 'tail' ? Buffer.concat([escapeByte, bytes]) : bytes;
    this.#possibleTail = bytes;
    return Buffer.alloc(0);
  }

  #withoutReplies(events: InputEvent[]): InputEvent[] {
    const asker = this.#asker;
    if (!asker) return events;
    for (const event of events) if (event.type === 'reply') asker.receive(event);
    return events.filter(event => event.type !== 'reply');
  }

  #restartTimer(): void {
    this.#stopTimer();
    const awaited = this.#possibleTail ? 'sequence' : this.#decoder.waitingFor;
    if (awaited === 'nothing') return;
    const usual = awaited === 'escape' ? 0 : timeouts[awaited];
    const wait = this.#asker?.isWaiting() ? timeoutsBeforeAnswer[awaited] : usual;
    const delay = Math.max(wait, this.#escapeTimeout);
    // Timers run before I/O. After a long render the rest may be waiting, so let it be read first.
    this.#timer = setTimeout(() => {
      this.#immediate = setImmediate(() => this.#giveUp());
    }, delay);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    clearImmediate(this.#immediate);
    this.#timer = undefined;
    this.#immediate = undefined;
  }

  #giveUp(): void {
    if (this.#decoder.waitingFor === 'escape') {
      const {sequence} = this.#asker?.isWaiting() ? timeoutsBeforeAnswer : timeouts;
      this.#tailDeadline = performance.now() + sequence;
    }
    const typed = this.#possibleTail ? this.#decoder.decode(this.#possibleTail) : [];
    this.#possibleTail = undefined;
    this.#deliver([...typed, ...this.#decoder.giveUp()]);
  }

  #deliver(events: InputEvent[]): void {
    const typed = events.reduce(
      (sum, event) => sum + (event.type === 'key' ? event.text.length : 0),
      0,
    );
    this.isBulk = typed > MOST_TYPED;
    for (const event of events) if (!this.#isDisposed) this.#emit(event);
  }
}
