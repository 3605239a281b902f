import type {ReplyInput} from '../input/events.js';
import type {InputParser} from '../input/parser/input-parser.js';
import {Signal} from '../input/signal.js';
import type {Host} from '../terminal/host.js';
import type {Keyboard} from '../terminal/keyboard.js';
import {type Modes, SCHEME_REPORTS, SIZE_REPORTS} from '../terminal/modes.js';
import {queryCursor} from '../terminal/questions.js';
import type {Queries} from './queries.js';

/** An app that reads no keys and is over within this many milliseconds has only printed something. */
const ONE_SHOT_MS = 50;
/** How long an answer is listened for while the app runs, where waiting holds nothing up. */
const LISTEN_MS = 3000;
/** A shell sends no signal when it brings a running job to the foreground. */
const FOREGROUND_POLL_MS = 500;

type Reports = Pick<Modes, 'isFocusReported' | 'isSchemeReported' | 'isSizeReported'>;

type Parts = {
  readonly queries: Queries;
  readonly keyboard: Keyboard;
  readonly parser: InputParser;
  readonly host: Host | undefined;
  changed(): void;
  /** The job has come back from the background. */
  foregrounded(): void;
};

/**
 * Sees to it that what the terminal sends of its own, an answer or a report, comes
 * while Platen is reading. At any other time it would be echoed, or typed into another program.
 */
export class Conversation {
  /** The window row of the frame's first, which inline only the terminal can say. */
  frameTop = 0;
  isFocusWatched = false;
  /** Whether the last answers are being awaited, before the terminal is handed over. */
  isDraining = false;
  #reports: Reports | undefined;
  /** The reports that were on after the last frame, as a string that is quick to compare. */
  #reportsSent = '';
  /** The frame row that the cursor was on when its position was asked for. */
  #askedAtRow: number | undefined;
  /** How far it is with taking the keyboard for an app that reads no keys. */
  #loan: 'unasked' | 'waiting' | 'ripe' = 'unasked';
  #wasInBackground = false;
  #timer: NodeJS.Timeout | undefined;
  readonly #replied = new Signal();

  constructor(private readonly parts: Parts) {}

  get isLocating(): boolean {
    return this.#askedAtRow !== undefined;
  }

  get isAnswerNear(): boolean {
    return this.#isAnswerDue && this.parts.queries.patience > 0;
  }

  /** Whether to read the terminal, although the app wants no keys. */
  get needsKeyboard(): boolean {
    const {queries, keyboard, host} = this.parts;
    // Whoever has begun to read the stream now has it.
    if (keyboard.isBorrowed && keyboard.isShared) return false;
    const isListening = this.#isAnswerDue && queries.waited < LISTEN_MS;
    if (keyboard.isOn && (isListening || this.#reportsSent !== '')) {
      this.#lookAgainIn(isListening ? LISTEN_MS - queries.waited : undefined);
      return true;
    }
    if (!queries.wouldBorrow && !this.#isFollowing) return false;
    if (this.#loan === 'unasked') {
      this.#loan = 'waiting';
      this.#lookAgainIn(ONE_SHOT_MS);
    }
    if (this.#loan !== 'ripe' && !keyboard.isOn) return false;
    if (!this.#canAsk) return false;
    if (keyboard.isOn || !host?.ownTerminal) return true;
    const isInForeground = host.ownTerminal.isInForeground();
    if (isInForeground && this.#wasInBackground) this.parts.foregrounded();
    this.#wasInBackground = !isInForeground;
    if (isInForeground) return true;
    this.#loan = 'waiting';
    this.#lookAgainIn(FOREGROUND_POLL_MS);
    return false;
  }

  /** Whether there is a query to send after the next frame. */
  get hasQuestions(): boolean {
    return this.#askable.length > 0;
  }

  /** The reports that the terminal should send, from the next frame on. */
  chooseReports(): Reports {
    const {queries, keyboard} = this.parts;
    const {offers, colorScheme} = queries.facts;
    const forApp = !keyboard.isBorrowed;
    const needsScheme =
      this.#mayFollowScheme && (queries.isWanted('background') || queries.isWanted('colors'));
    // Some terminals have the mode and cannot be asked about modes. To the rest it is harmless.
    const mayReportScheme =
      offers?.[SCHEME_REPORTS] ?? (colorScheme !== undefined && queries.dialect !== 'apple');
    const isOpen = keyboard.isOn && this.#canAsk;
    this.#reports = {
      isFocusReported: isOpen && this.#wantsFocus,
      isSchemeReported:
        isOpen && (this.#followsScheme || (forApp && needsScheme && mayReportScheme)),
      isSizeReported:
        isOpen && forApp && queries.isWanted('sizeReports') && offers?.[SIZE_REPORTS] === true,
    };
    return this.#reports;
  }

  /** Sends what is to be asked. Call it only when the modes have been sent. */
  ask(): void {
    const topics = this.#askable;
    const reports = Object.values(this.#reports ?? {});
    const sent = reports.includes(true) ? reports.join() : '';
    // A report may be on its way as its mode goes off. It will have come by the next answer.
    if (topics.length === 0 && sent === this.#reportsSent) return;
    this.#reportsSent = sent;
    this.parts.queries.ask(topics);
    if (this.parts.keyboard.isBorrowed) this.#lookAgainIn(LISTEN_MS);
  }

  /** Asks where the frame is, given which of its rows the cursor is on. */
  locate(cursorRow: number): void {
    this.#askedAtRow = cursorRow;
    this.parts.parser.expectCursorReport();
    this.parts.queries.send(queryCursor);
  }

  receive(reply: ReplyInput): void {
    if (reply.kind === 'other') this.parts.queries.receive(reply.sequence);
    else if (this.#askedAtRow !== undefined) {
      this.frameTop = reply.y - this.#askedAtRow;
      this.#askedAtRow = undefined;
      this.parts.changed();
    }
    this.#replied.emit();
  }

  /**
   * Reads all that the terminal still owes, once its modes are restored. Returns a promise only if
   * that takes the event loop, which without `canWait` will not run again.
   */
  drain(canWait: boolean): Promise<void> | undefined {
    const {queries, keyboard, parser, host} = this.parts;
    const hadReports = this.#reportsSent !== '';
    this.#reportsSent = '';
    this.#wasInBackground = false;
    this.#lookAgainIn(undefined);
    if (this.#loan !== 'ripe') this.#loan = 'unasked';
    if (!keyboard.isReadable) return undefined;
    if (hadReports && queries.isHeard && (canWait || host?.ownTerminal)) queries.ask([]);
    if (!this.#isAnswerDue) return undefined;
    // At once if possible, since the app's next line may be `process.exit` or `spawnSync`.
    this.isDraining = true;
    const hasRead = host?.ownTerminal?.readBlocking(
      bytes => parser.feed(bytes),
      () => this.#isAnswerDue,
      () => queries.patience,
    );
    this.isDraining = !hasRead && canWait;
    return this.isDraining ? this.#answers() : undefined;
  }

  get #isAnswerDue(): boolean {
    return this.parts.queries.isAnswerDue || this.isLocating;
  }

  get #canAsk(): boolean {
    const {keyboard} = this.parts;
    return keyboard.isTerminal && !keyboard.isShared;
  }

  get #askable(): Queries['ready'] {
    const {queries, keyboard} = this.parts;
    if (!queries.hasUnasked || !keyboard.isOn) return [];
    if (keyboard.isBorrowed && !queries.wouldBorrow) return [];
    // An app that has asked for kitty's keys gets them, however it reads.
    return this.#canAsk ? queries.ready : queries.ready.filter(topic => topic === 'kittyKeys');
  }

  get #wantsFocus(): boolean {
    const {queries} = this.parts;
    return this.isFocusWatched && queries.isOpen && queries.dialect !== 'bare';
  }

  /** A child may run on the process's own terminal at any time, and would take reports for keys. */
  get #mayFollowScheme(): boolean {
    return this.parts.queries.areColorsRead || !this.parts.host?.ownTerminal;
  }

  get #followsScheme(): boolean {
    const {queries} = this.parts;
    if (!this.#mayFollowScheme) return false;
    return queries.isWanted('schemeReports') && queries.facts.offers?.[SCHEME_REPORTS] === true;
  }

  /** Whether the app has asked outright for something that only reports can tell it. */
  get #isFollowing(): boolean {
    return this.#wantsFocus || this.#followsScheme;
  }

  /** The timer keeps no process alive. */
  #lookAgainIn(delay: number | undefined): void {
    clearTimeout(this.#timer);
    if (delay === undefined) return;
    this.#timer = setTimeout(() => {
      this.#loan = 'ripe';
      this.parts.changed();
    }, delay).unref();
  }

  #answers(): Promise<void> {
    return new Promise(resolve => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (): void => {
        clearTimeout(timer);
        unsubscribe();
        this.isDraining = false;
        resolve();
      };
      const check = (): void => {
        clearTimeout(timer);
        if (!this.#isAnswerDue) finish();
        // Timers run before I/O, and after a long task the answer may be waiting to be read.
        else
          timer = setTimeout(() => setImmediate(finish), Math.max(0, this.parts.queries.patience));
      };
      const unsubscribe = this.#replied.subscribe(check);
      check();
    });
  }
}
