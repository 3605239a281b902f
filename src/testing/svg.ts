import type {Point} from '../../layout/rect.js';
import {COLOR_KIND, parseColor, RGB} from '../../layout/text/color.js';
import {rgbOfIndex} from '../../layout/text/palette.js';
import type {Cell} from './cells.js';
import {CELL_HEIGHT, CELL_WIDTH, shapeOf, underlineShapeOf} from './svg-shapes.js';

export type SvgOptions = {
  /** The terminal's own colours. @default 'dark' */
  scheme?: 'dark' | 'light';
};

type Scheme = {readonly text: string; readonly background: string; readonly palette: string[]};

export const schemes: Record<'dark' | 'light', Scheme> = {
  dark: {
    text: '#d8dce4',
    background: '#16181d',
    palette:
      '22252c e5686f 8fc874 e2bd6e 62a6ee c483e0 56bcc4 c3c8d2 747c8c ff868c aae58e f8d78c 86bfff dca2f5 7ad8df ffffff'.split(
        ' ',
      ),
  },
  light: {
    text: '#24272e',
    background: '#fbfbf9',
    palette:
      '24272e bf2f38 2c7a30 8a6500 1f5fc4 8f3cb5 0f7680 c9ccd2 6e7480 dc4a52 3b9640 a87d08 3c7be0 ab58d0 1f929c ffffff'.split(
        ' ',
      ),
  },
};

const PADDING = 12;
const BASELINE = 13.5;
const FONT = `font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="15"`;

function cssColor(name: string | undefined, {palette}: Scheme): string | undefined {
  if (!name) return undefined;
  const color = parseColor(name);
  const value = color & ~COLOR_KIND;
  if ((color & COLOR_KIND) === RGB) return name;
  return `#${palette[value] ?? rgbOfIndex(value).toString(16).padStart(6, '0')}`;
}

function colorsOf(cell: Cell, scheme: Scheme): {ink: string; paper: string} {
  const text = cssColor(cell.color, scheme) ?? scheme.text;
  const background = cssColor(cell.backgroundColor, scheme) ?? scheme.background;
  return cell.inverse ? {ink: background, paper: text} : {ink: text, paper: background};
}

/** Calls back for each stretch of a row whose cells have the same key. */
function stretches(
  row: readonly Cell[],
  keyOf: (cell: Cell, x: number) => string,
  draw: (cells: Cell[], x: number) => string,
): string {
  let svg = '';
  for (let start = 0, end = 1; start < row.length; end++) {
    if (end < row.length && keyOf(row[end], end) === keyOf(row[start], start)) continue;
    svg += draw(row.slice(start, end), start);
    start = end;
  }
  return svg;
}

function backgrounds(row: readonly Cell[], y: number, scheme: Scheme): string {
  const paperOf = (cell: Cell): string => colorsOf(cell, scheme).paper;
  return stretches(row, paperOf, (cells, x) =>
    paperOf(cells[0]) === scheme.background
      ? ''
      : `<rect x="${x * CELL_WIDTH}" y="${y * CELL_HEIGHT}" width="${cells.length * CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${paperOf(cells[0])}"/>`,
  );
}

const escapeXml = (text: string): string =>
  text.replace(/[&<>]/g, character => `&#${character.charCodeAt(0)};`);

function foregrounds(row: readonly Cell[], y: number, scheme: Scheme): string {
  // Each word, and each character that a font may size otherwise, is placed by itself.
  const keyOf = ({text, ...style}: Cell, x: number): string =>
    JSON.stringify([
      style,
      /^[!-~]$/.test(text) ? 'word' : /^[ \u2500-\u259f]$/.test(text) ? text : x,
    ]);
  return stretches(row, keyOf, (cells, x) => {
    const [cell] = cells;
    const fill = `fill="${colorsOf(cell, scheme).ink}"${cell.dimColor ? ' opacity=".6"' : ''}`;
    const rule = (height: number): string =>
      `<path d="M${x * CELL_WIDTH} ${y * CELL_HEIGHT + height}h${cells.length * CELL_WIDTH}v1H${x * CELL_WIDTH}z" ${fill}/>`;
    const isStyled = cell.underlineStyle ?? cell.underlineColor;
    const stroke = `stroke="${cssColor(cell.underlineColor, scheme) ?? colorsOf(cell, scheme).ink}"`;
    const underline = isStyled
      ? `<path ${underlineShapeOf(cell.underlineStyle, x, y, cells.length)} fill="none" ${stroke}/>`
      : rule(16);
    const rules = (cell.underline ? underline : '') + (cell.strikethrough ? rule(9) : '');
    if (cell.text.trim() === '') return rules;
    const shape = shapeOf(cell.text, x, y, cells.length);
    if (shape) return `<path d="${shape}" ${fill}/>${rules}`;
    const font =
      (cell.bold ? ' font-weight="bold"' : '') + (cell.italic ? ' font-style="italic"' : '');
    const text = escapeXml(cells.map(({text}) => text).join(''));
    return `<text x="${x * CELL_WIDTH}" y="${y * CELL_HEIGHT + BASELINE}" ${fill}${font}>${text}</text>${rules}`;
  });
}

export function toSvg(
  cells: readonly Cell[][],
  cursor: Point | undefined,
  options: SvgOptions,
): string {
  const scheme = schemes[options.scheme ?? 'dark'];
  const width = (cells[0]?.length ?? 0) * CELL_WIDTH + 2 * PADDING;
  const height = cells.length * CELL_HEIGHT + 2 * PADDING;
  const under = cursor && cells[cursor.y]?.[cursor.x];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${-PADDING} ${-PADDING} ${width} ${height}" ${FONT}>`,
    `<rect x="${-PADDING}" y="${-PADDING}" width="${width}" height="${height}" rx="8" fill="${scheme.background}"/>`,
    `<g shape-rendering="crispEdges">${cells.map((row, y) => backgrounds(row, y, scheme)).join('')}</g>`,
    ...cells.map((row, y) => foregrounds(row, y, scheme)),
    under
      ? `<rect x="${cursor.x * CELL_WIDTH}" y="${cursor.y * CELL_HEIGHT}" width="2" height="${CELL_HEIGHT}" fill="${colorsOf(under, scheme).ink}"/>`
      : '',
    '</svg>\n',
  ]
    .filter(Boolean)
    .join('\n');
}
