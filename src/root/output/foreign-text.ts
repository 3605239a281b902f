import {escapeSequences} from '../../../layout/text/escapes.js';
import {shapeString} from '../../../layout/text/shape.js';

const MAX_HELD = 1024 * 1024;

const movesOrStyles = /\x1b(\[[\d;:]*[@A-HJ-MPSTXdfmrsu]|[78cDEM])/;
const erases = /\x1b\[\d*[J-MX]/;
export const savesCursor = /\x1b(?:7|\[s)/;
export const restoresCursor = /\x1b(?:8|\[u)/;
export const switchesScreen = /\x1b\[\?(1049|1047|47)[hl]/;
export const clearsScreen = /\x1b(\[[23]J|c)/;

export const printedPart = (text: string): string =>
  text.replace(escapeSequences, '').replaceAll('\x07', '');

/** Whether text can go to the terminal at any time: a title, a mode or a bell. */
export const leavesScreenAlone = (text: string): boolean =>
  printedPart(text) === '' && !movesOrStyles.test(text) && !switchesScreen.test(text);

/** Whether a frame's bytes do more than move the cursor. */
export const changesCells = (output: string): boolean =>
  /[^\r\n\b]/.test(printedPart(output)) || erases.test(output);

export const withCarriageReturns = (text: string): string => text.replace(/\r?\n/g, '\r\n');

/** Text without what it writes between saving the cursor and restoring it. */
const withoutDetours = (text: string): string =>
  text
    .split(savesCursor)
    .map((part, index) => (index === 0 ? part : part.split(restoresCursor).at(-1)))
    .join('');

/** The column at which text leaves an unfinished line, or undefined if it finishes its line. */
export function columnAfter(
  text: string,
  from: number | undefined,
  columns: number,
): number | undefined {
  const lines = printedPart(withoutDetours(text)).split('\n');
  const last = lines[lines.length - 1];
  const start = lines.length > 1 ? undefined : from;
  if (start === undefined && /^\r*$/.test(last)) return undefined;
  const parts = last.split('\r');
  const end = (parts.length > 1 ? 0 : (start ?? 0)) + shapeString(parts[parts.length - 1], 1).width;
  return end > 0 && end % columns === 0 ? columns : end % columns;
}

/** Output that waits for the main screen to come back. Past a limit, the oldest is dropped. */
export class HeldText<Stream> {
  private chunks: {stream: Stream; text: string}[] = [];
  private length = 0;
  private dropped = 0;

  add(stream: Stream, text: string): void {
    this.chunks.push({stream, text});
    this.length += text.length;
    if (this.length <= MAX_HELD) return;
    // Half at a time, so that a steady stream of output costs a steady amount.
    let excess = this.length - MAX_HELD / 2;
    this.length -= excess;
    this.dropped += excess;
    this.chunks = this.chunks.flatMap(chunk => {
      const cut = Math.min(excess, chunk.text.length);
      excess -= cut;
      return cut === chunk.text.length ? [] : [{stream: chunk.stream, text: chunk.text.slice(cut)}];
    });
  }

  take(): {stream: Stream; text: string}[] {
    const {chunks, dropped} = this;
    if (dropped > 0) {
      chunks.unshift({
        stream: chunks[0].stream,
        text: `[${dropped} earlier characters were dropped]\n`,
      });
    }
    this.chunks = [];
    this.length = this.dropped = 0;
    return chunks;
  }
}
