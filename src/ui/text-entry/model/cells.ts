import {textWidth} from '../../../index.js';
import {graphemeEnd, graphemeEnds} from './graphemes.js';
import {memo} from './memo.js';

const TAB = '    ';

/** How a field shows its text. */
export type Look = {
  readonly ambiguousWidth: 1 | 2;
  /** What stands for every grapheme, in a field that keeps its text secret. */
  readonly mask?: string;
};

export function shownText(text: string, {mask}: Look): string {
  return mask === undefined ? text.replaceAll('\t', TAB) : mask.repeat(graphemeEnds(text).length);
}

export function widthOf(text: string, look: Look): number {
  if (look.mask === undefined && /^[ -~]*$/.test(text)) return text.length;
  return textWidth(shownText(text, look), look);
}

/** Measures graphemes, and asks about each only once. */
class Ruler {
  /** One more than the width of each grapheme that is one code point, or 0 until that is known. */
  private readonly byCode = new Uint8Array(0x11_00_00);
  private readonly ofGrapheme: (grapheme: string) => number;

  constructor(private readonly look: Look) {
    this.ofGrapheme = memo(grapheme => widthOf(grapheme, look));
  }

  measure(text: string, from: number, to: number): number {
    const code = text.codePointAt(from) ?? 0;
    if (to - from !== (code > 0xff_ff ? 2 : 1)) return this.ofGrapheme(text.slice(from, to));
    this.byCode[code] ||= 1 + widthOf(text.slice(from, to), this.look);
    return this.byCode[code] - 1;
  }
}

const rulers: Ruler[] = [];

/** The cells that the grapheme between two offsets of a text takes. */
export function cellsOf(text: string, from: number, to: number, look: Look): number {
  const {ambiguousWidth, mask} = look;
  if (mask === '') return 0;
  rulers[ambiguousWidth] ??= new Ruler({ambiguousWidth});
  const ruler = rulers[ambiguousWidth];
  return mask === undefined ? ruler.measure(text, from, to) : ruler.measure(mask, 0, mask.length);
}

/** The offset in a text of the grapheme that covers a column. */
export function offsetAtColumn(text: string, column: number, look: Look): number {
  let [offset, used] = [0, 0];
  while (offset < text.length) {
    const end = graphemeEnd(text, offset);
    used += cellsOf(text, offset, end, look);
    if (used > column) break;
    offset = end;
  }
  return offset;
}
