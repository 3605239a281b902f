/** How much text on each side of an edit joins the piece that later edits rewrite. */
const MARGIN = 512;
const MAX_MIDDLE = 8 * MARGIN;

/**
 * Immutable text in three pieces, with the last edit in a short middle one. V8 joins strings without
 * copying until the result is read, so a key costs the same in a long text as in a short one, as long
 * as reading goes through the methods here and not through `text`.
 */
export class TextBuffer {
  readonly text: string;

  constructor(
    private readonly head: string,
    private readonly middle = '',
    private readonly tail = '',
  ) {
    this.text = head + middle + tail;
  }

  get length(): number {
    return this.text.length;
  }

  slice(from: number, to: number): string {
    const {head, middle, tail} = this;
    const part = (piece: string, start: number): string =>
      piece.slice(Math.max(0, from - start), Math.max(0, to - start));
    return part(head, 0) + part(middle, head.length) + part(tail, head.length + middle.length);
  }

  replace(from: number, to: number, inserted: string): TextBuffer {
    const {head, middle, tail} = this;
    const [start, end] = [from - head.length, to - head.length];
    if (start >= 0 && end <= middle.length && middle.length < MAX_MIDDLE) {
      return new TextBuffer(head, middle.slice(0, start) + inserted + middle.slice(end), tail);
    }
    const {text} = this;
    const left = Math.max(0, from - MARGIN);
    const edited = text.slice(left, from) + inserted + text.slice(to, to + MARGIN);
    return new TextBuffer(text.slice(0, left), edited, text.slice(to + MARGIN));
  }

  /** Where the line that holds an offset begins. */
  lineStart(offset: number): number {
    let start = this.length;
    for (const piece of [this.tail, this.middle, this.head]) {
      start -= piece.length;
      const index = offset > start ? piece.lastIndexOf('\n', offset - start - 1) : -1;
      if (index >= 0) return start + index + 1;
    }
    return 0;
  }

  /** Where the line that holds an offset ends, before its line feed. */
  lineEnd(offset: number): number {
    let start = 0;
    for (const piece of [this.head, this.middle, this.tail]) {
      const index = piece.indexOf('\n', offset - start);
      if (index >= 0) return start + index;
      start += piece.length;
    }
    return start;
  }
}
