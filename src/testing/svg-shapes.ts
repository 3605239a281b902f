// Fonts leave gaps between these characters, so pictures draw them.
import type {UnderlineStyle} from '../../layout/text/underline.js';

export const CELL_WIDTH = 9;
export const CELL_HEIGHT = 18;

const [W, H] = [CELL_WIDTH, CELL_HEIGHT];

/** A filled rectangle as path data, from fractions of a cell. */
const box = (x: number, y: number, width: number, height: number): string =>
  `m${x * W} ${y * H}h${width * W}v${height * H}h${-width * W}z`;

/** Indexed by a bit for each quarter: upper left, upper right, lower left, lower right. */
const quadrants = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';

function blockParts(character: string): string[] {
  const quarters = quadrants.indexOf(character);
  if (character === '█') return [box(0, 0, 1, 1)];
  if (quarters > 0) {
    return [0, 1, 2, 3]
      .filter(bit => quarters & (1 << bit))
      .map(bit => box((bit & 1) / 2, (bit >> 1) / 2, 0.5, 0.5));
  }
  const lower = ' ▁▂▃▄▅▆▇'.indexOf(character) / 8;
  const left = ' ▏▎▍▌▋▊▉'.indexOf(character) / 8;
  if (lower > 0) return [box(0, 1 - lower, 1, lower)];
  if (left > 0) return [box(0, 0, left, 1)];
  if (character === '▔') return [box(0, 0, 1, 1 / 8)];
  return character === '▕' ? [box(7 / 8, 0, 1 / 8, 1)] : [];
}

/** The column and row of each of a braille character's bits. */
const dots = ['00', '01', '02', '10', '11', '12', '03', '13'];

function brailleParts(character: string): string[] {
  const bits = character.charCodeAt(0) - 0x28_00;
  if (bits < 0 || bits > 0xff) return [];
  return dots
    .filter((_, bit) => bits & (1 << bit))
    .map(([column, row]) => `m${1 + Number(column) * 4.5} ${1 + Number(row) * 4.5}h2.5v2.5h-2.5z`);
}

/** Indexed by a bit for each arm: left, up, right, down. */
const lineSets = [
  {characters: ' ╴╵┘╶─└┴╷┐│┤┌┬├┼', thickness: 1},
  {characters: ' ╸╹┛╺━┗┻╻┓┃┫┏┳┣╋', thickness: 3},
];

function lineParts(character: string): string[] {
  return lineSets.flatMap(({characters, thickness}) => {
    const arms = Math.max(0, characters.indexOf(character));
    const [x, y] = [(W - thickness) / 2, (H - 1 - thickness) / 2];
    return [
      `m0 ${y}h${x + thickness}v${thickness}h${-x - thickness}z`,
      `m${x} 0h${thickness}v${y + thickness}h${-thickness}z`,
      `m${x} ${y}h${W - x}v${thickness}h${x - W}z`,
      `m${x} ${y}h${thickness}v${H - y}h${-thickness}z`,
    ].filter((_, bit) => arms & (1 << bit));
  });
}

const corners: Record<string, string> = {
  '╭': 'm4 18v-5a5 5 0 0 1 5-5v1a4 4 0 0 0-4 4v5z',
  '╮': 'm5 18v-5a5 5 0 0 0-5-5v1a4 4 0 0 1 4 4v5z',
  '╰': 'm4 0v4a5 5 0 0 0 5 5v-1a4 4 0 0 1-4-4v-4z',
  '╯': 'm5 0v4a5 5 0 0 1-5 5v-1a4 4 0 0 0 4-4v-4z',
};

/** Path data that fills a block, line or braille character in a cell; empty for any other. */
export function shapeOf(character: string, column: number, row: number, repeats: number): string {
  const start = `M${column * W} ${row * H}`;
  if (character === '─') return `${start}m0 8h${repeats * W}v1h${-repeats * W}z`;
  const corner = corners[character];
  const parts = corner
    ? [corner]
    : [blockParts, lineParts, brailleParts].flatMap(read => read(character));
  const one = parts.map(part => start + part).join('');
  return repeats > 1 && one ? one + shapeOf(character, column + 1, row, repeats - 1) : one;
}

/** The attributes of a path whose stroke underlines some cells. */
export function underlineShapeOf(
  style: UnderlineStyle | undefined,
  column: number,
  row: number,
  cells: number,
): string {
  const line = (y: number): string => `M${column * W} ${row * H + y}h${cells * W}`;
  if (style === 'curly')
    return `d="M${column * W} ${row * H + 16}${`q${W / 4} -3 ${W / 2} 0t${W / 2} 0`.repeat(cells)}"`;
  if (style === 'double') return `d="${line(15.5)}${line(17.5)}"`;
  if (style === 'dotted') return `d="${line(16.5)}" stroke-dasharray="1 2"`;
  return `d="${line(16.5)}"${style === 'dashed' ? ' stroke-dasharray="6 3"' : ''}`;
}
