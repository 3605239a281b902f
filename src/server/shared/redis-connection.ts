import {errorFields, type Report} from '../../../ssh/events.js';

export type Send = (...command: string[]) => Promise<unknown>;

type Handlers = {
  channel: string;
  onMessage(message: string): void;
  /** Catches up, on each new connection, before anything else is sent. */
  onConnect(send: Send): Promise<void>;
};

type Live = {send: Send; destroy(): void};

/** A connection that answers nothing for this long is as lost as one that closed. */
const replyTimeout = 5000;
const retryDelay = 250;

async function importRedis(): Promise<typeof import('redis')> {
  try {
    return await import('redis');
  } catch (cause) {
    throw new Error('Sharing state through Redis needs its client. Run: npm install redis', {
      cause,
    });
  }
}

function inTime<T>(reply: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Redis did not answer.')), replyTimeout);
    reply.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * One connection for commands and messages, replaced whenever anything goes wrong with it. The
 * client's own reconnection is off, since it leaves no moment at which to catch up.
 */
export class RedisConnection {
  readonly #url: string;
  /** Without the password. */
  readonly #name: string;
  readonly #handlers: Handlers;
  readonly #report: Report;
  #live: Live | undefined;
  #waiting: (() => void)[] = [];
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(url: string, handlers: Handlers, report: Report) {
    this.#url = url;
    this.#name = new URL(url).host;
    this.#handlers = handlers;
    this.#report = report;
  }

  async open(): Promise<void> {
    await importRedis();
    await this.#connect().catch(error => {
      const reason = errorFields(error).message || error.code;
      throw new Error(
        `Cannot use Redis at ${this.#name} (${reason}). Check that it is running, is version 6 or later, and that the URL is right.`,
      );
    });
  }

  /** Sends a command until it is answered, so it must be one that is safe to repeat. */
  async insist(...command: string[]): Promise<unknown> {
    while (true) {
      const live = this.#live;
      try {
        if (live) return await live.send(...command);
        await new Promise<void>(resolve => this.#waiting.push(resolve));
      } catch (error) {
        this.#onLost(live, error);
      }
    }
  }

  /** Sends a command if there is a connection now. */
  async attempt(...command: string[]): Promise<void> {
    const live = this.#live;
    await live?.send(...command).catch(error => this.#onLost(live, error));
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    const live = this.#live;
    this.#live = undefined;
    live?.destroy();
  }

  async #connect(): Promise<void> {
    const {createClient} = await importRedis();
    // In version 3 of the protocol, a connection that subscribes can still send commands.
    const client = createClient({url: this.#url, RESP: 3, socket: {reconnectStrategy: false}});
    const live: Live = {
      send: (...command) => inTime(client.sendCommand(command)),
      destroy: () => client.isOpen && client.destroy(),
    };
    client.on('error', error => this.#onLost(live, error));
    try {
      await inTime(client.connect());
      await inTime(client.subscribe(this.#handlers.channel, this.#handlers.onMessage));
      await this.#handlers.onConnect(live.send);
    } catch (error) {
      live.destroy();
      throw error;
    }
    if (this.#isClosed) return live.destroy();
    this.#live = live;
    this.#report('redis-up', {redis: this.#name});
    for (const resume of this.#waiting.splice(0)) resume();
  }

  #onLost(live: Live | undefined, error: unknown): void {
    if (!live || live !== this.#live) return;
    this.#live = undefined;
    live.destroy();
    this.#report('redis-down', {redis: this.#name, message: errorFields(error).message});
    this.#reconnect();
  }

  #reconnect(): void {
    if (this.#isClosed) return;
    this.#retry = setTimeout(() => this.#connect().catch(() => this.#reconnect()), retryDelay);
  }
}
