import type {Rope} from './rope.js';

let searches = 0;

/**
 * Finds a kind of character in a rope. Each node remembers whether it holds one, so a megabyte
 * without any is read once, and then passed over in a few steps however the text is edited.
 */
export class Search {
  private readonly bit = 1 << searches++;
  private compiled: {readonly next: RegExp; readonly last: RegExp} | undefined;

  /** The pattern matches one code point. If it looks round that, it sees no further than a leaf. */
  constructor(private readonly pattern: string) {}

  /** The first match at or after an offset, or -1. */
  next(rope: Rope, from: number): number {
    if (from >= rope.text.length || !this.isIn(rope)) return -1;
    if (!rope.halves) return this.nextInLeaf(rope.text, from);
    const [left, right] = rope.halves;
    const inLeft = this.next(left, from);
    if (inLeft >= 0) return inLeft;
    const inRight = this.next(right, Math.max(0, from - left.text.length));
    return inRight < 0 ? -1 : left.text.length + inRight;
  }

  /** The last match before an offset, or -1. */
  last(rope: Rope, to: number): number {
    if (to <= 0 || !this.isIn(rope)) return -1;
    if (!rope.halves) return this.expressions.last.exec(rope.text.slice(0, to))?.[0].length ?? -1;
    const [left, right] = rope.halves;
    const inRight = this.last(right, to - left.text.length);
    return inRight < 0 ? this.last(left, to) : left.text.length + inRight;
  }

  /** Unicode's classes are slow to compile, so that waits until they are needed. */
  private get expressions(): {readonly next: RegExp; readonly last: RegExp} {
    this.compiled ??= {
      next: new RegExp(this.pattern, 'gsu'),
      last: new RegExp(`^.*(?=${this.pattern})`, 'su'),
    };
    return this.compiled;
  }

  private nextInLeaf(text: string, from: number): number {
    const {next} = this.expressions;
    next.lastIndex = from;
    return next.exec(text)?.index ?? -1;
  }

  private isIn(rope: Rope): boolean {
    if (!(rope.searched & this.bit)) {
      const isFound = rope.halves
        ? this.isIn(rope.halves[0]) || this.isIn(rope.halves[1])
        : this.nextInLeaf(rope.text, 0) >= 0;
      rope.searched |= this.bit;
      if (isFound) rope.found |= this.bit;
    }
    return (rope.found & this.bit) !== 0;
  }
}
