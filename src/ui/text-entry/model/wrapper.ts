import {cellsOf, type Look} from './cells.js';
import {graphemeEnd} from './graphemes.js';
import {memo} from './memo.js';

const SPACE = 0x20;
/** Enough for the rows of a large window, in code units. */
const REMEMBERED_TEXT = 64_000;

/** Where each row of a line begins. One space may hang past the width, in the caret's spare column. */
function wrapLine(line: string, width: number, look: Look): number[] {
  const starts = [0];
  let [used, wordStart, wordWidth] = [0, 0, 0];
  for (let offset = 0; offset < line.length; ) {
    const end = graphemeEnd(line, offset);
    const cells = cellsOf(line, offset, end, look);
    const isSpace = end === offset + 1 && line.charCodeAt(offset) === SPACE;
    if (used > 0 && used + cells > (isSpace ? width + 1 : width)) {
      const movesWord = wordWidth < used && wordWidth + cells <= width && !isSpace;
      starts.push(movesWord ? wordStart : offset);
      used = wordWidth = movesWord ? wordWidth : 0;
    }
    offset = end;
    used += cells;
    wordWidth += cells;
    // Chinese and Japanese have no spaces, and break after any character.
    if (isSpace || cells > 1) {
      wordStart = offset;
      wordWidth = 0;
    }
  }
  if (used > width) starts.push(line.length);
  return starts;
}

/** Wraps lines at one width, and remembers the recent ones. */
export class Wrapper {
  readonly rowStarts: (line: string) => readonly number[];

  constructor(
    readonly width: number,
    readonly look: Look,
  ) {
    this.rowStarts = memo(line => wrapLine(line, width, look), REMEMBERED_TEXT);
  }
}
