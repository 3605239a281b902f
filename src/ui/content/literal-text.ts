import {textWidth} from '../../index.js';

const CONTROL_PICTURES = 0x24_00;

/** Shows control characters as pictures such as ␛, so that a document cannot style or link itself. */
export const showControls = (text: string): string =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, control => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });

export const withLineFeeds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

/** A copy of a slice. The slice itself would keep alive each version of a text that is streamed. */
export const detached = (slice: string): string => ` ${slice}`.slice(1);

function expandTabs(line: string, size: number): string {
  let column = 0;
  return line.replace(/([^\t]*)\t/g, (_, before: string) => {
    column += textWidth(before);
    const spaces = size - (column % size);
    column += spaces;
    return before + ' '.repeat(spaces);
  });
}

/** Source code as it is shown, with no character left that is not a glyph or a line feed. */
export function literalCode(source: string, tabSize: number): string {
  const text = showControls(withLineFeeds(source));
  const size = Math.max(1, Math.floor(tabSize) || 1);
  return text.includes('\t') ? text.replace(/^.+$/gm, line => expandTabs(line, size)) : text;
}
