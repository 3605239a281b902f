import {isIP} from 'node:net';

/** `bytesBack` is the size of the reply, where that is known to be large. */
export type Send = (command: string[], bytesBack?: number) => Promise<unknown>;

/** Redis answered with an error, such as being out of memory. The connection is still good. */
export class RedisRefusal extends Error {}

type Redis = typeof import('redis');

/** A connection that owes a reply and says nothing for this many seconds is as good as closed. */
const mostSilentSeconds = 5;
/** A large value gets extra time, as if it moved at this many bytes a second. */
const slowestTransfer = 100_000;

export async function importRedis(): Promise<Redis> {
  try {
    return await import('redis');
  } catch (cause) {
    throw new Error('Sharing state through Redis needs its client. Run: npm install redis', {
      cause,
    });
  }
}

function createClient(redis: Redis, url: string) {
  const {protocol, hostname} = new URL(url);
  // Hosted Redis is often routed by the name in the TLS greeting, which Node sends only if told to.
  const hasName = protocol === 'rediss:' && !isIP(hostname.replace(/^\[|\]$/g, ''));
  return redis.createClient({
    url,
    // In version 3 of the protocol, a connection that subscribes can still send commands.
    RESP: 3,
    // The client's own reconnection leaves no moment at which to catch up.
    socket: {reconnectStrategy: false, ...(hasName && {tls: true, servername: hostname})},
    // The client's own timeout would fail a command that is queued behind a large value.
    commandOptions: {timeout: undefined},
  });
}

/** One socket to Redis, which is never reopened. */
export class RedisClient {
  readonly #redis: Redis;
  readonly #client: ReturnType<typeof createClient>;
  readonly #onLost: (error: unknown) => void;
  readonly #pending = new Set<{bytes: number; reject(error: unknown): void}>();
  /** Silence is counted in our own ticks, so that a stall of this process is not blamed on Redis. */
  readonly #watch = setInterval(() => this.#onSecond(), 1000).unref();
  #silentSeconds = 0;

  constructor(redis: Redis, url: string, onLost: (error: unknown) => void) {
    this.#redis = redis;
    this.#onLost = onLost;
    this.#client = createClient(redis, url);
    this.#client.on('error', onLost);
  }

  async connect(): Promise<void> {
    await this.#await(this.#client.connect(), 0);
  }

  async subscribe(channels: string[], onMessage: (text: string) => void): Promise<void> {
    const listener = (text: string): void => {
      this.#silentSeconds = 0;
      onMessage(text);
    };
    await this.#await(this.#client.subscribe(channels, listener), 0);
  }

  readonly send: Send = (command, bytesBack = 0) => {
    const bytes = command.reduce((sum, part) => sum + part.length, bytesBack);
    return this.#await(this.#client.sendCommand(command), bytes);
  };

  /** Whatever still waits for a reply fails with `error`. */
  destroy(error: unknown): void {
    clearInterval(this.#watch);
    for (const {reject} of this.#pending) reject(error);
    if (this.#client.isOpen) this.#client.destroy();
  }

  #await(reply: Promise<unknown>, bytes: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const request = {bytes, reject};
      this.#pending.add(request);
      reply
        .then(resolve, error =>
          reject(error instanceof this.#redis.ErrorReply ? new RedisRefusal(error.message) : error),
        )
        .finally(() => {
          this.#pending.delete(request);
          this.#silentSeconds = 0;
        });
    });
  }

  #onSecond(): void {
    // Replies come in order, so only the oldest request can be on its way.
    const [oldest] = this.#pending;
    if (!oldest) return;
    if (++this.#silentSeconds > mostSilentSeconds + Math.floor(oldest.bytes / slowestTransfer)) {
      this.#onLost(new Error('Redis did not answer.'));
    }
  }
}
