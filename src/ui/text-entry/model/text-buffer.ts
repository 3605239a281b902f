import {part, type Rope, read, ropeOf, splice} from './rope.js';
import {Search} from './search.js';

const lineFeed = /* @__PURE__ */ new Search('\\n');

/**
 * Immutable text. A key costs the same in a long text as in a short one, as long as reading goes
 * through the methods here: to read any of `text` makes V8 copy all of it.
 */
export class TextBuffer {
  private readonly rope: Rope;

  constructor(content: string | Rope) {
    this.rope = typeof content === 'string' ? ropeOf(content) : content;
  }

  get text(): string {
    return this.rope.text;
  }

  get length(): number {
    return this.text.length;
  }

  slice(from: number, to: number): string {
    return read(this.rope, from, to);
  }

  /** Like `slice`, but for text that may be long and put back later. Neither reads it. */
  part(from: number, to: number): TextBuffer {
    return new TextBuffer(part(this.rope, from, to));
  }

  replace(from: number, to: number, inserted: string | TextBuffer): TextBuffer {
    const rope = typeof inserted === 'string' ? ropeOf(inserted) : inserted.rope;
    return new TextBuffer(splice(this.rope, from, to, rope));
  }

  concat(next: TextBuffer): TextBuffer {
    return this.replace(this.length, this.length, next);
  }

  /** The first match at or after an offset, or the end of the text. */
  findNext(search: Search, offset: number): number {
    const index = search.next(this.rope, offset);
    return index < 0 ? this.length : index;
  }

  /** The last match before an offset, or -1. */
  findLast(search: Search, offset: number): number {
    return search.last(this.rope, offset);
  }

  /** Where the line that holds an offset begins. */
  lineStart(offset: number): number {
    return this.findLast(lineFeed, offset) + 1;
  }

  /** Where the line that holds an offset ends, before its line feed. */
  lineEnd(offset: number): number {
    return this.findNext(lineFeed, offset);
  }
}
