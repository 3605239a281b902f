import type {PasteInput, RefusedInput} from '../events.js';

const maxPasteMebibytes = 16;
export const maxPasteBytes = maxPasteMebibytes * 1024 * 1024;

/** Collects one bracketed paste. Past the limit it keeps nothing. */
export class PasteBuffer {
  #bytes: Buffer = Buffer.alloc(0);
  #length = 0;

  /** Returns the refusal, once, as soon as the limit is passed. */
  append(bytes: Buffer): RefusedInput | undefined {
    const offset = this.#length;
    if (offset > maxPasteBytes) return undefined;
    this.#length += bytes.length;
    if (this.#length > maxPasteBytes) {
      this.#bytes = Buffer.alloc(0);
      const reason = `A paste of more than ${maxPasteMebibytes} MiB was dropped. Paste it in smaller parts.`;
      return {type: 'refused', reason};
    }
    if (this.#length > this.#bytes.length) {
      const capacity = Math.min(Math.max(this.#length, offset * 2), maxPasteBytes);
      this.#bytes = Buffer.concat([this.#bytes], capacity);
    }
    bytes.copy(this.#bytes, offset);
    return undefined;
  }

  finish(): PasteInput | undefined {
    if (this.#length > maxPasteBytes) return undefined;
    return {type: 'paste', text: this.#bytes.toString('utf8', 0, this.#length)};
  }
}
