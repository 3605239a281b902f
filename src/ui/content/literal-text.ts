import {textWidth} from '../../index.js';

const CONTROL_PICTURES = 0x24_00;

/** Shows control characters as pictures such as ␛, so that a document cannot style or link itself. */
export const showControls = (text: string): string =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, control => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });

/** `textWidth`, but quick for plain ASCII. */
export const cellsOf = (text: string, options?: Parameters<typeof textWidth>[1]): number =>
  /^[ -~]*$/.test(text) ? text.length : textWidth(text, options);

/** A part of a line. With `showsSpace`, its tabs and spaces are drawn as arrows and dots. */
type Piece = {readonly text: string; readonly showsSpace?: boolean};

const showSpace = (text: string): string =>
  text
    .replaceAll(' ', '·')
    .replace(/[\p{Zs}\p{Cf}]/gu, unseen => `‹${unseen.codePointAt(0)?.toString(16)}›`);

/** The parts of a line of code as they are shown, with no character left that is not a glyph. */
export function literalPieces<Part extends Piece>(
  pieces: readonly Part[],
  tabSize: number,
): Part[] {
  const size = Math.max(1, Math.floor(tabSize) || 1);
  const lastTab = pieces.findLastIndex(({text}) => text.includes('\t'));
  let column = 0;
  return pieces.map((piece, index) => {
    const shown = showControls(piece.showsSpace ? showSpace(piece.text) : piece.text);
    if (index > lastTab) return shown === piece.text ? piece : {...piece, text: shown};
    const parts = shown.split('\t').map((part, at) => {
      const tab = at === 0 ? '' : (piece.showsSpace ? '→' : '').padEnd(size - (column % size));
      column += tab.length + cellsOf(part);
      return tab + part;
    });
    return {...piece, text: parts.join('')};
  });
}

export const literalLine = (text: string, tabSize: number): string =>
  text.includes('\t') ? literalPieces([{text}], tabSize)[0].text : showControls(text);

/** The rows that a text of some length is likely to take. Wrapping leaves the end of each row empty. */
export const estimateRows = (length: number, width: number): number =>
  length <= width ? 1 : Math.ceil(length / Math.max(1, width * 0.96));
