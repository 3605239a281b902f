import {setTimeout as sleep} from 'node:timers/promises';
import {errorFields, type Report} from '../../../../ssh/events.js';
import {withoutRepeats} from '../../without-repeats.js';
import {importRedis, RedisClient, RedisRefusal, type Send} from './client.js';

type Handlers = {
  channels: string[];
  onMessage(message: string): void;
  /** Catches up, on each new connection, before anything else is sent. */
  onConnect(send: Send): Promise<void>;
};

/**
 * Redis closes a subscriber for which too much output waits, and counts replies as such. So values
 * travel on a socket of their own, where they do not hold up the heartbeats either.
 */
type Sockets = {news: RedisClient; values: RedisClient};

const retryDelay = 250;

/** A failure to connect to each of a name's addresses has a code, and no message. */
const reasonOf = (error: unknown): string =>
  errorFields(error).message || String((error as NodeJS.ErrnoException).code);

/** The way to Redis, replaced whenever anything goes wrong with it. */
export class RedisConnection {
  /** Without the password. */
  readonly name: string;
  readonly #url: string;
  readonly #handlers: Handlers;
  readonly #report: Report;
  readonly #reportOnce: Report;
  #sockets: Sockets | undefined;
  /** The same sockets, once they have caught up. */
  #live: Sockets | undefined;
  /** What the log last said. */
  #isUp = false;
  #waiting: (() => void)[] = [];
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(url: string, handlers: Handlers, report: Report) {
    this.#url = url;
    this.name = new URL(url).host;
    this.#handlers = handlers;
    this.#report = report;
    this.#reportOnce = withoutRepeats(report);
  }

  async open(): Promise<void> {
    await importRedis();
    let advice = 'Check that it is running, is version 6 or later, and that the URL is right.';
    const onReached = (): void => {
      advice = 'It was reached, but the shared state could not be read from it.';
    };
    await this.#connect(onReached).catch(error => {
      throw new Error(`Cannot use Redis at ${this.name} (${reasonOf(error)}). ${advice}`);
    });
  }

  /** Runs `work` until it gets through, so it must be safe to repeat. */
  async insist<T>(work: (send: Send) => Promise<T>): Promise<T> {
    while (true) {
      const live = this.#live;
      try {
        if (live) return await work(live.values.send);
        await new Promise<void>(resolve => this.#waiting.push(resolve));
      } catch (error) {
        if (error instanceof RedisRefusal) await this.backOff(error);
        else this.#onLost(live, error);
      }
    }
  }

  /** Sends a short command beside the subscription, if there is a connection now. */
  async attempt(...command: string[]): Promise<void> {
    const live = this.#live;
    await live?.news.send(command).catch(error => {
      if (error instanceof RedisRefusal) this.#complain(error);
      else this.#onLost(live, error);
    });
  }

  /** Logs a refusal, and waits until it is worth asking again. */
  async backOff(refusal: RedisRefusal): Promise<void> {
    this.#complain(refusal);
    // After a failover the old primary is a replica, and only a new connection finds the new one.
    if (this.#live && refusal.message.includes('READONLY')) this.#replace(refusal);
    await sleep(retryDelay);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    this.#drop(new Error('The server has closed.'));
  }

  async #connect(onReached?: () => void): Promise<void> {
    const redis = await importRedis();
    if (this.#isClosed) return;
    const open = (): RedisClient =>
      new RedisClient(redis, this.#url, error => this.#onLost(sockets, error));
    const sockets: Sockets = {news: open(), values: open()};
    this.#sockets = sockets;
    try {
      await Promise.all([sockets.news.connect(), sockets.values.connect()]);
      onReached?.();
      await sockets.news.subscribe(this.#handlers.channels, this.#handlers.onMessage);
      await this.#handlers.onConnect(sockets.values.send);
      if (this.#sockets !== sockets) throw new Error('The connection closed.');
    } catch (error) {
      this.#drop(error);
      throw error;
    }
    this.#live = sockets;
    if (!this.#isUp) this.#report('redis-up', {redis: this.name});
    this.#isUp = true;
    for (const resume of this.#waiting.splice(0)) resume();
  }

  #onLost(sockets: Sockets | undefined, error: unknown): void {
    if (!sockets || sockets !== this.#sockets) return;
    if (this.#live) {
      this.#reportDown(error);
      this.#replace(error);
    } else {
      // This fails the attempt to connect, whose caller decides what follows.
      this.#drop(error);
    }
  }

  #replace(error: unknown): void {
    this.#drop(error);
    if (this.#isClosed) return;
    const onFailure = (failure: unknown): void => {
      if (this.#isClosed) return;
      this.#reportDown(failure);
      this.#complain(failure, 'reconnecting');
      this.#replace(failure);
    };
    this.#retry = setTimeout(() => this.#connect().catch(onFailure), retryDelay);
  }

  #drop(error: unknown): void {
    const sockets = this.#sockets;
    this.#sockets = this.#live = undefined;
    sockets?.news.destroy(error);
    sockets?.values.destroy(error);
  }

  #reportDown(error: unknown): void {
    if (this.#isUp) this.#report('redis-down', {redis: this.name, message: reasonOf(error)});
    this.#isUp = false;
  }

  #complain(error: unknown, during = 'a command'): void {
    this.#reportOnce('redis-error', {redis: this.name, during, message: reasonOf(error)});
  }
}
