import type {PasteInput, RefusedInput} from '../events.js';

const maxPasteMebibytes = 16;
export const maxPasteBytes = maxPasteMebibytes * 1024 * 1024;
const maxBytesPerUnit = 3;
/** Text this long is kept with no copy. Many shorter strings would take far more memory than bytes. */
export const minKeptText = 1024;

/** Collects one bracketed paste. Past the limit it keeps nothing. */
export class PasteBuffer {
  /** The paste so far is this text, and then these bytes. */
  #text = '';
  #bytes: Buffer = Buffer.alloc(0);
  #used = 0;
  /** In bytes, with the most that each of `#unmeasured` could take. Few pastes need more exactness. */
  #size = 0;
  readonly #unmeasured: string[] = [];

  /** Returns the refusal, once, as soon as the limit is passed. */
  append(part: Buffer | string): RefusedInput | undefined {
    if (this.#size > maxPasteBytes) return undefined;
    if (typeof part !== 'string') this.#appendBytes(part);
    else if (part.length < minKeptText) this.#appendBytes(Buffer.from(part));
    else this.#appendText(part);
    if (this.#isWithinLimit()) return undefined;
    this.#text = '';
    this.#bytes = Buffer.alloc(0);
    const reason = `A paste of more than ${maxPasteMebibytes} MiB was dropped. Paste it in smaller parts.`;
    return {type: 'refused', reason};
  }

  finish(): PasteInput | undefined {
    return this.#size > maxPasteBytes ? undefined : {type: 'paste', text: this.#whole()};
  }

  #appendBytes(bytes: Buffer): void {
    const offset = this.#used;
    this.#used += bytes.length;
    this.#size += bytes.length;
    if (this.#used > this.#bytes.length) {
      const capacity = Math.min(Math.max(this.#used, offset * 2), maxPasteBytes);
      this.#bytes = Buffer.concat([this.#bytes], capacity);
    }
    bytes.copy(this.#bytes, offset);
  }

  #appendText(text: string): void {
    this.#text = this.#whole() + text;
    this.#size += text.length * maxBytesPerUnit;
    this.#unmeasured.push(text);
  }

  #isWithinLimit(): boolean {
    if (this.#size <= maxPasteBytes) return true;
    for (const text of this.#unmeasured.splice(0)) {
      this.#size += Buffer.byteLength(text) - text.length * maxBytesPerUnit;
    }
    return this.#size <= maxPasteBytes;
  }

  #whole(): string {
    this.#text += this.#bytes.toString('utf8', 0, this.#used);
    this.#used = 0;
    return this.#text;
  }
}
