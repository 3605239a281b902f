import {Readable} from 'node:stream';

/** Milliseconds that one visitor's keys may hold the event loop before the others get a turn. */
const turn = 4;
const keysPerSlice = 8;
const bytesPerSlice = 1024;
const escapeByte = 0x1b;

const isControl = (byte: number): boolean => byte < 0x20 || byte === 0x7f;

/** Each control byte may be a key that costs a render. A cut falls before one, never inside it. */
function sliceLength(chunk: Buffer): number {
  const end = Math.min(chunk.length, bytesPerSlice);
  let keys = 0;
  for (let index = 1; index < end; index++) {
    if (!isControl(chunk[index])) continue;
    keys++;
    if (keys >= keysPerSlice * (chunk[index - 1] === escapeByte ? 2 : 1)) return index;
  }
  return end;
}

/** A visitor's keyboard, shaped like `process.stdin`, that shares the event loop fairly. */
export class TerminalInput extends Readable {
  readonly isTTY: boolean;
  isRaw = true;
  /** Bytes that the app has yet to be given. */
  backlog = 0;
  readonly #run: (deliver: () => void) => void;
  #queue: Buffer[] = [];
  #spent = 0;
  #lastActive = 0;
  #nextTurn: NodeJS.Immediate | undefined;

  constructor(isTTY: boolean, run: (deliver: () => void) => void) {
    super();
    this.isTTY = isTTY;
    this.#run = run;
  }

  // The client's terminal is raw already, and it is the connection that keeps the process alive.
  setRawMode(): this {
    return this;
  }
  ref(): this {
    return this;
  }
  unref(): this {
    return this;
  }

  receive(chunk: Buffer): void {
    this.#queue.push(chunk);
    this.backlog += chunk.length;
    if (!this.#nextTurn) this.#deliver();
  }

  /** The visit is over: nothing more will be read, not even the answer to a query. */
  discard(): void {
    this.readable = false;
    this.#queue = [];
    this.backlog = 0;
  }

  override _read(): void {
    if (this.#queue.length > 0) this.#waitForTurn();
  }

  #waitForTurn(): void {
    this.#nextTurn ??= setImmediate(() => {
      this.#nextTurn = undefined;
      this.#spent = 0;
      this.#deliver();
    });
  }

  #deliver(): void {
    let now = performance.now();
    if (now - this.#lastActive > turn) this.#spent = 0;
    while (this.#queue.length > 0 && this.readableLength === 0) {
      const slice = this.#takeSlice();
      this.#run(() => this.push(slice));
      this.#lastActive = performance.now();
      this.#spent += this.#lastActive - now;
      now = this.#lastActive;
      if (this.#spent > turn) {
        this.#waitForTurn();
        return;
      }
    }
  }

  #takeSlice(): Buffer {
    const chunk = this.#queue[0];
    const length = sliceLength(chunk);
    this.backlog -= length;
    if (length < chunk.length) this.#queue[0] = chunk.subarray(length);
    else this.#queue.shift();
    return chunk.subarray(0, length);
  }
}
