/** Time is counted in our own ticks, so that a stall of this process is not blamed on a worker. */
const tick = 250;
/** A worker that has owed an answer for this long is given no visitors until it answers. */
const lateAfter = 1000;

type Ping = {resolve(isAnswered: boolean): void; isPatient: boolean};

type Handlers = {send(): void; onStall(): void};

/** Asks a worker whether its event loop still turns. It answers each ping, in order. */
export class Pulse {
  readonly #timeout: number;
  readonly #handlers: Handlers;
  readonly #pings: Ping[] = [];
  #silence = 0;
  #timer: NodeJS.Timeout | undefined;
  #hasEnded = false;

  /** `onStall` is called once, when the worker has owed an answer for `timeout` milliseconds. */
  constructor(timeout: number, handlers: Handlers) {
    this.#timeout = timeout;
    this.#handlers = handlers;
  }

  get isLate(): boolean {
    return this.#silence >= Math.min(lateAfter, this.#timeout);
  }

  start(): void {
    this.#timer = setInterval(() => this.#onTick(), tick).unref();
  }

  /** Whether the worker answers before it is late. */
  answersPromptly(): Promise<boolean> {
    return this.#ping(false);
  }

  /** Whether the worker answers before it ends. If so, it has had every earlier message. */
  answersEver(): Promise<boolean> {
    return this.#ping(true);
  }

  onAnswer(): void {
    this.#silence = 0;
    this.#pings.shift()?.resolve(true);
  }

  onExit(): void {
    this.#hasEnded = true;
    clearInterval(this.#timer);
    for (const {resolve} of this.#pings.splice(0)) resolve(false);
  }

  async #ping(isPatient: boolean): Promise<boolean> {
    if (this.#hasEnded) return false;
    this.#handlers.send();
    return new Promise(resolve => this.#pings.push({resolve, isPatient}));
  }

  #onTick(): void {
    if (this.#pings.length === 0) return void this.answersEver();
    this.#silence += tick;
    if (!this.isLate) return;
    for (const {resolve, isPatient} of this.#pings) if (!isPatient) resolve(false);
    if (this.#silence < this.#timeout) return;
    clearInterval(this.#timer);
    this.#handlers.onStall();
  }
}
