import unicode11 from '@xterm/addon-unicode11';
import xterm, {type IBufferCell, type IBufferLine} from '@xterm/headless';
import {palette, type Run, type Scene, type Size, times} from '../scenes/scene.js';

type Cell = {text: string; color?: string; backgroundColor?: string; bold?: boolean};

const colorName = (isDefault: boolean, isRgb: boolean, value: number): string | undefined => {
  if (isDefault) return undefined;
  return isRgb ? `#${value.toString(16).padStart(6, '0')}` : (palette[value] ?? String(value));
};

const readCell = (cell: IBufferCell): Cell => ({
  text: cell.getChars() || ' ',
  color: colorName(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
  backgroundColor: colorName(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
  bold: cell.isBold() !== 0,
});

function readLine(line: IBufferLine | undefined): Cell[] {
  const cells = times(line?.length ?? 0, x => line?.getCell(x));
  // The second half of a wide character has no width.
  return cells.flatMap(cell => (cell?.getWidth() ? [readCell(cell)] : []));
}

/** The characters that xterm.js shows, row by row, once it has been fed `output`. */
export async function emulate(output: Uint8Array, {columns, rows}: Size): Promise<Cell[][]> {
  const terminal = new xterm.Terminal({
    cols: columns,
    rows,
    // A local terminal driver does the same, and Ink relies on it.
    convertEol: true,
    allowProposedApi: true,
    logLevel: 'off',
  });
  terminal.loadAddon(new unicode11.Unicode11Addon());
  terminal.unicode.activeVersion = '11';
  // xterm.js refuses more than 50 MB at once.
  const piece = 2 ** 24;
  for (let start = 0; start < output.length; start += piece) {
    await new Promise<void>(done => terminal.write(output.subarray(start, start + piece), done));
  }
  const buffer = terminal.buffer.active;
  const screen = times(rows, y => readLine(buffer.getLine(buffer.baseY + y)));
  terminal.dispose();
  return screen;
}

/** What can be seen of a cell: on a blank, that is only the background. */
function describe({text, color, backgroundColor, bold}: Cell = {text: ' '}): string {
  const ink = text === ' ' ? [] : [bold && 'bold', color];
  const style = [...ink, backgroundColor && `on ${backgroundColor}`];
  return [`"${text}"`, ...style].filter(Boolean).join(' ');
}

export const textOf = (cells: Cell[]): string =>
  cells
    .map(cell => cell.text)
    .join('')
    .trimEnd();

const toCells = (runs: Run[]): Cell[] =>
  runs.flatMap(run => [...run.text].map(text => ({...run, text})));

/** Throws unless `output` leaves a terminal showing exactly this frame, colours included. */
export async function checkScreen(output: Uint8Array, scene: Scene, frame: number): Promise<void> {
  const expected = scene.expected(frame);
  for (const [y, actual] of (await emulate(output, scene.size)).entries()) {
    const wanted = toCells(expected[y] ?? []);
    for (let x = 0; x < Math.max(actual.length, wanted.length); x++) {
      if (describe(actual[x]) === describe(wanted[x])) continue;
      throw new Error(
        `Frame ${frame} is wrong in row ${y + 1}: character ${x + 1} is ` +
          `${describe(actual[x])} and should be ${describe(wanted[x])}.\n` +
          `  shown:    ${textOf(actual)}\n  expected: ${textOf(wanted)}`,
      );
    }
  }
}

/** Throws unless `output` leaves a terminal showing each of these texts somewhere. */
export async function requireText(output: Uint8Array, size: Size, texts: string[]): Promise<void> {
  const screen = (await emulate(output, size)).map(textOf).join('\n');
  const missing = texts.find(text => !screen.includes(text));
  if (missing !== undefined) throw new Error(`The last frame lacks "${missing}":\n${screen}`);
}
