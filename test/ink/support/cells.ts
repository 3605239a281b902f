import {createRequire} from 'node:module';
import {Emulator} from '../../support/emulator.js';
import '../install.mjs';

// The add-on misreads its tables if Node decodes them into its shared buffer pool.
const {poolSize} = Buffer;
Buffer.poolSize = 0;
const {UnicodeGraphemesAddon} = createRequire(import.meta.url)('@xterm/addon-unicode-graphemes');
Buffer.poolSize = poolSize;

// Wider than any frame here, so that nothing wraps.
const width = 400;
const emulator = new Emulator(width, 1, {convertEol: true, scrollback: 0});
// This width table agrees with string-width, and so with both engines, on emoji sequences.
emulator.terminal.loadAddon(new UnicodeGraphemesAddon());

const describedStyles = new Map();

function describeStyle(x, y, link) {
  const {text: _, ...style} = emulator.cell(x, y);
  const names = Object.entries(link ? {...style, link} : style).map(([name, value]) =>
    value === true ? name : `${name}=${value}`,
  );
  return names.length > 0 ? `{${names.join(' ')}}` : '';
}

function describeCell(line, x, y) {
  const cell = line.getCell(x);
  const linkId = cell.hasExtendedAttrs() && cell.extended.urlId;
  const link = linkId && emulator.terminal._core._oscLinkService.getLinkData(linkId).uri;
  const key = `${cell.fg} ${cell.bg} ${link}`;
  if (!describedStyles.has(key)) describedStyles.set(key, describeStyle(x, y, link));
  // Ink composes accents in the lines that it wraps. They look the same either way.
  const text = cell.getChars().normalize() || (cell.getWidth() === 0 ? '' : ' ');
  return text + describedStyles.get(key);
}

/**
 * What a terminal shows for this output: each row's cells, with their styles, up to its last cell
 * that is not a plain blank. `columns` crops the rows.
 */
export function cellsOf(output: string, columns = Infinity) {
  emulator.resize(width, output.split('\n').length + 1);
  emulator.write(`\x1b]8;;\x07\x1b[0m\x1b[2J\x1b[H${output}`);
  const rows = [];
  for (let y = 0; y < emulator.terminal.rows; y++) {
    const line = emulator.buffer.getLine(emulator.buffer.baseY + y);
    const used = line._line.getNoBgTrimmedLength();
    // That length leaves out the second cell of a last wide glyph, if it has a background.
    const length = Math.min(line.getCell(used)?.getWidth() === 0 ? used + 1 : used, columns);
    const row = Array.from({length}, (_, x) => describeCell(line, x, y));
    // Half of a wide glyph cannot be shown.
    if (length === columns && line.getCell(length - 1).getWidth() === 2) {
      row[length - 1] = row[length - 1].replace(/^[^{]+/, ' ');
    }
    while (row.at(-1) === ' ') row.pop();
    rows.push(row);
  }
  while (rows.at(-1)?.length === 0) rows.pop();
  return rows;
}
