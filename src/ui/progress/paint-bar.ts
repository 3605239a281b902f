import type {ColorName, Surface} from '../../index.js';

export const EIGHTHS = 8;

const lowerBlocks = ' ▁▂▃▄▅▆▇█';
const leftBlocks = ' ▏▎▍▌▋▊▉█';

export type Stroke = {
  /** The cell that the bar starts in. It grows in `direction`, and is thick rightwards or down. */
  readonly x: number;
  readonly y: number;
  readonly direction: 'up' | 'down' | 'left' | 'right';
  /** In cells, to the nearest eighth. */
  readonly length: number;
  readonly thickness: number;
  readonly color: ColorName | undefined;
  /** Behind the last cell, which may be only part full. */
  readonly backgroundColor?: ColorName | undefined;
  /** 2 where block characters take two cells, and so cannot be used. */
  readonly ambiguousWidth: number;
};

const steps = {up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0]} as const;

/** There are blocks for two sides only. The other two are the rest of the cell, in inverse. */
function cellOf(eighths: number, {direction, ambiguousWidth}: Stroke): [string, inverse: boolean] {
  if (ambiguousWidth === 2) return [' ', eighths >= EIGHTHS / 2];
  const blocks = direction === 'up' || direction === 'down' ? lowerBlocks : leftBlocks;
  const hasBlock = direction === 'up' || direction === 'right' || eighths === EIGHTHS;
  return hasBlock ? [blocks[eighths], false] : [blocks[EIGHTHS - eighths], true];
}

/** A bar of any length at all shows, as at least an eighth of a cell. */
const eighthsOf = (length: number): number =>
  length > 0 ? Math.max(1, Math.round(length * EIGHTHS)) : 0;

/** The cells that a bar of some length reaches into. */
export const cellsOf = (length: number): number => Math.ceil(eighthsOf(length) / EIGHTHS);

export function paintBar({write}: Surface, stroke: Stroke): void {
  const {x, y, direction, length, thickness, color, backgroundColor} = stroke;
  const [stepX, stepY] = steps[direction];
  const total = eighthsOf(length);
  for (let cell = 0; cell * EIGHTHS < total; cell++) {
    const [text, inverse] = cellOf(Math.min(EIGHTHS, total - cell * EIGHTHS), stroke);
    const style = {color, backgroundColor, inverse};
    if (stepX === 0) write(x, y + cell * stepY, text.repeat(thickness), style);
    else for (let row = 0; row < thickness; row++) write(x + cell * stepX, y + row, text, style);
  }
}
