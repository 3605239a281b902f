import {PassThrough, Writable} from 'node:stream';
import type {Size} from '../scenes/scene.js';

const maxBytesPerCodeUnit = 3;
const batchBytes = 256 * 1024;

/** A TTY's output that never backs up. It encodes what it is given, as a real one must. */
class Output extends Writable {
  readonly isTTY = true;
  readonly columns: number;
  readonly rows: number;
  bytes = 0;
  #pending = Buffer.alloc(0);
  #used = 0;
  readonly #record: (bytes: Buffer) => void;

  constructor({columns, rows}: Size, record: (bytes: Buffer) => void) {
    super({decodeStrings: false, highWaterMark: 2 ** 30});
    this.columns = columns;
    this.rows = rows;
    this.#record = record;
  }

  override _write(chunk: string | Buffer, _encoding: string, done: () => void): void {
    const isText = typeof chunk === 'string';
    this.#reserve(isText ? chunk.length * maxBytesPerCodeUnit : chunk.length);
    const length = isText
      ? this.#pending.write(chunk, this.#used)
      : chunk.copy(this.#pending, this.#used);
    this.#used += length;
    this.bytes += length;
    done();
  }

  /** Hands over what is held. Bytes are batched so that recording adds next to nothing to a frame. */
  save(): void {
    this.#record(this.#pending.subarray(0, this.#used));
    this.#used = 0;
  }

  /** Lets go of the buffer too, which would otherwise count as a renderer's memory. */
  release(): void {
    this.save();
    this.#pending = Buffer.alloc(0);
  }

  #reserve(length: number): void {
    if (this.#used + length <= this.#pending.length) return;
    this.save();
    if (length > this.#pending.length) this.#pending = Buffer.allocUnsafeSlow(length + batchBytes);
  }
}

class Input extends PassThrough {
  readonly isTTY = true;

  setRawMode(): this {
    return this;
  }

  ref(): void {}

  unref(): void {}
}

export type Terminal = {stdout: Output; stdin: Input};

/** Streams that pass for a terminal. `record` must use its bytes before it returns. */
export function createTerminal(size: Size, record: (bytes: Buffer) => void = () => {}): Terminal {
  return {stdout: new Output(size, record), stdin: new Input()};
}
