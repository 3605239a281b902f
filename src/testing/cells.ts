import {
  BOLD,
  DIM,
  INVERSE,
  ITALIC,
  LINK_SHIFT,
  STRIKETHROUGH,
  UNDERLINE,
} from '../../layout/text/cell-style.js';
import {colorName} from '../../layout/text/color.js';
import {glyphText} from '../../layout/text/glyph.js';
import {links} from '../../layout/text/interned.js';
import {
  colorOfUnderline,
  SINGLE,
  shapeOfUnderline,
  type UnderlineStyle,
  underlineStyles,
} from '../../layout/text/underline.js';
import type {CellGrid} from '../../reconciler/screen/cell-grid.js';

/** One cell of the screen, in the words of `Text`'s props. What is not set is absent. */
export type Cell = {
  /** Its character. Empty for a cell that the wide character to its left covers. */
  readonly text: string;
  readonly color?: string;
  readonly backgroundColor?: string;
  readonly bold?: true;
  readonly dimColor?: true;
  readonly italic?: true;
  readonly underline?: true;
  readonly underlineStyle?: Exclude<UnderlineStyle, 'single'>;
  readonly underlineColor?: string;
  readonly strikethrough?: true;
  readonly inverse?: true;
  /** The address of an OSC 8 link. */
  readonly link?: string;
};

const flags = {
  bold: BOLD,
  dimColor: DIM,
  italic: ITALIC,
  underline: UNDERLINE,
  strikethrough: STRIKETHROUGH,
  inverse: INVERSE,
};

function cellAt(grid: CellGrid, x: number, y: number): Cell {
  const {fg, bg, attrs, underline} = grid.styleAt(x, y);
  const shape = shapeOfUnderline(underline);
  const fields = {
    color: colorName(fg),
    backgroundColor: colorName(bg),
    ...Object.fromEntries(
      Object.entries(flags).map(([name, flag]) => [name, (attrs & flag) !== 0]),
    ),
    underlineStyle: shape > SINGLE && underlineStyles[shape - 1],
    underlineColor: colorName(colorOfUnderline(underline)),
    link: links.textOf(attrs >> LINK_SHIFT).replace(/^[^;]*;/, ''),
  };
  const set = Object.entries(fields).filter(([, value]) => value);
  return {text: glyphText(grid.glyphAt(x, y)), ...Object.fromEntries(set)};
}

const eachCell = <Value>(grid: CellGrid, read: (x: number, y: number) => Value): Value[][] =>
  Array.from({length: grid.rows}, (_, y) =>
    Array.from({length: grid.columns}, (_, x) => read(x, y)),
  );

export const cellsOf = (grid: CellGrid): Cell[][] => eachCell(grid, (x, y) => cellAt(grid, x, y));

/** Each cell's character, row by row. */
export const charactersOf = (grid: CellGrid): string[][] =>
  eachCell(grid, (x, y) => glyphText(grid.glyphAt(x, y)));

export function linesOf(grid: CellGrid): string[] {
  const lines = charactersOf(grid).map(row => row.join('').replace(/ +$/, ''));
  return lines.slice(0, lines.findLastIndex(line => line !== '') + 1);
}
