import {Buffer} from 'node:buffer';

const FIRST_CAPACITY = 1 << 14;
/** A buffer that one huge frame has stretched past this is not kept. */
const MAX_KEPT = 1 << 20;
const ZERO = 0x30;
const ESCAPE = 0x1b;
const BRACKET = 0x5b;
const MAX_SEQUENCE_UNITS = 16;
const isBigEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

class Store {
  readonly units: Uint16Array;
  readonly bytes: Buffer;

  constructor(capacity: number) {
    this.units = new Uint16Array(capacity);
    this.bytes = Buffer.from(this.units.buffer);
  }
}

const NO_STORE = new Store(0);
/** Frames are made one at a time, so one buffer serves every terminal. */
let spare = NO_STORE;

export const digitCount = (number: number): number =>
  number < 10 ? 1 : number < 100 ? 2 : number < 1000 ? 3 : `${number}`.length;

/**
 * The text of a frame, as UTF-16 units. Joining thousands of tiny strings would cost more than all
 * the rest of the diff. `text` and `sequence` make their own room; `reserve` it for the others.
 */
export class Output {
  units = NO_STORE.units;
  length = 0;
  private store = NO_STORE;

  reserve(count: number): void {
    if (this.length + count > this.units.length) this.grow(this.length + count);
  }

  text(text: string): void {
    this.reserve(text.length);
    const {units} = this;
    for (let index = 0; index < text.length; index++) units[this.length++] = text.charCodeAt(index);
  }

  unit(code: number): void {
    this.units[this.length++] = code;
  }

  number(value: number): void {
    const {units} = this;
    let {length} = this;
    if (value >= 1000) {
      this.text(`${value}`);
      return;
    }
    const tens = (value / 10) | 0;
    if (value >= 100) units[length++] = ZERO + ((tens / 10) | 0);
    if (value >= 10) units[length++] = ZERO + (tens % 10);
    units[length] = ZERO + value - tens * 10;
    this.length = length + 1;
  }

  /** Writes a control sequence with one parameter, which is left out if it is the default. */
  sequence(parameter: number, fallback: number, final: number): void {
    this.reserve(MAX_SEQUENCE_UNITS);
    const {units} = this;
    let {length} = this;
    units[length++] = ESCAPE;
    units[length++] = BRACKET;
    if (parameter >= 100) {
      this.length = length;
      this.number(parameter);
      length = this.length;
    } else if (parameter !== fallback) {
      const tens = (parameter / 10) | 0;
      if (tens > 0) units[length++] = ZERO + tens;
      units[length++] = ZERO + parameter - tens * 10;
    }
    units[length] = final;
    this.length = length + 1;
  }

  /** Begins a control sequence. */
  csi(): void {
    this.units[this.length++] = ESCAPE;
    this.units[this.length++] = BRACKET;
  }

  take(): string {
    const {store, length} = this;
    if (store === NO_STORE) return '';
    if (isBigEndian) store.bytes.subarray(0, length * 2).swap16();
    if (store.units.length <= MAX_KEPT) spare = store;
    this.use(NO_STORE);
    this.length = 0;
    return store.bytes.toString('utf16le', 0, length * 2);
  }

  private grow(needed: number): void {
    const store =
      spare.units.length >= needed ? spare : new Store(Math.max(FIRST_CAPACITY, needed * 2));
    spare = NO_STORE;
    if (this.length > 0) store.units.set(this.units.subarray(0, this.length));
    this.use(store);
  }

  private use(store: Store): void {
    this.store = store;
    this.units = store.units;
  }
}
