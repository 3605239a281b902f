import type {Connection} from 'ssh2';
import {socketOf} from '../ssh2-internals/connection.js';
import {sendKeepalive, watchKeepalives} from '../ssh2-internals/round-trip.js';
import {SendWindow} from './send-window.js';

/** A keepalive that is on its way: the bytes sent up to it, how many of them were unread, and when. */
type Probe = {readonly sent: number; readonly unread: number; readonly at: number};

/** Bytes between keepalives. A key's echo is about a twentieth of this, so typing costs few. */
const probeSpacing = 2048;
/** The most that an answer takes on the wire, with the longest MAC. */
const answerBytes = 96;
/** Milliseconds after which a client that has answered nothing is no longer waited for. */
const firstAnswerTimeout = 2000;

const links = new WeakMap<Connection, Link>();

/**
 * Holds a connection's output to what its client really reads. The SSH window and the kernel's
 * buffers take megabytes, which on a slow link are minutes of old frames. A client answers a
 * keepalive only when it has read all that came before, so the answers tell how far behind it is.
 */
export class Link {
  readonly #client: Connection;
  readonly #window = new SendWindow();
  readonly #probes: Probe[] = [];
  #waiters: (() => void)[] = [];
  /** Counts of the socket's bytes: those that the client has read, and those it was asked about. */
  #read: number;
  #probed: number;
  #firstAnswer: NodeJS.Timeout | undefined;
  #isMute = false;
  #isEmptying = false;
  #answerCredit = 0;

  /** The link of a connection, which all its terminals share. */
  static of(client: Connection): Link {
    const link = links.get(client) ?? new Link(client);
    links.set(client, link);
    return link;
  }

  /** The bytes of answers since the last call. We asked for them, so they do not count as input. */
  static takeCredit(client: Connection | undefined): number {
    const link = client && links.get(client);
    if (!link) return 0;
    const credit = link.#answerCredit;
    link.#answerCredit = 0;
    return credit;
  }

  private constructor(client: Connection) {
    this.#client = client;
    this.#read = this.#probed = this.#sent;
    watchKeepalives(client, this);
    // Ahead of any output, this tells whether the client answers at all, and how far away it is.
    sendKeepalive(client);
    this.#firstAnswer = setTimeout(() => {
      this.#isMute = true;
      this.#wake();
    }, firstAnswerTimeout).unref();
  }

  /** Call it after each write. */
  probeIfDue(): void {
    if (this.#sent - this.#probed >= probeSpacing && !this.#isMute) sendKeepalive(this.#client);
  }

  /** Calls `resume` as soon as the client has read enough, which may be at once. */
  whenRoom(resume: () => void): void {
    if (this.#hasRoom) {
      resume();
      return;
    }
    this.#waiters.push(resume);
    this.#isEmptying ||= this.#window.isLatencyInDoubt(performance.now());
    if (this.#sent > this.#probed) sendKeepalive(this.#client);
  }

  /** Calls `resume` now, if it is waiting. */
  release(resume: () => void): void {
    if (!this.#waiters.includes(resume)) return;
    this.#waiters = this.#waiters.filter(waiter => waiter !== resume);
    resume();
  }

  onKeepalive(): void {
    const sent = this.#sent;
    this.#probed = sent;
    this.#probes.push({sent, unread: sent - this.#read, at: performance.now()});
  }

  onAnswer(): void {
    const probe = this.#probes.shift();
    if (!probe) return;
    clearTimeout(this.#firstAnswer);
    this.#firstAnswer = undefined;
    this.#isMute = false;
    this.#answerCredit += answerBytes;
    this.#read = probe.sent;
    const now = performance.now();
    this.#window.measure(probe.unread, now - probe.at, now);
    if (this.#isEmptying && this.#probes.length === 0) {
      this.#isEmptying = false;
      sendKeepalive(this.#client);
    }
    this.#wake();
  }

  get #sent(): number {
    return socketOf(this.#client).bytesWritten;
  }

  get #hasRoom(): boolean {
    if (this.#isMute) return true;
    return !this.#isEmptying && this.#sent - this.#read <= this.#window.size(performance.now());
  }

  #wake(): void {
    if (this.#hasRoom) for (const resume of this.#waiters.splice(0)) resume();
    // Other packets, such as a script's text, may have filled the link since the last keepalive.
    else if (this.#probes.length === 0) sendKeepalive(this.#client);
  }
}
