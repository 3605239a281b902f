import type {FunctionComponent} from 'react';
import {type Color, hash, type Kit, pick, type Run, times} from './scene.js';

const columns = 8;
const colors: (Color | undefined)[] = ['cyan', undefined, 'green', undefined, 'yellow'];

export type TableProps = {
  /** Chooses the figures. Every one differs from that of the edition before. */
  edition: number;
  rows: number;
  cellWidth: number;
};

/** From four to eight characters, so that a new figure often has a new width. */
function figure(edition: number, cell: number): string {
  const seed = hash(edition, cell);
  const whole = (seed >>> 8) % pick([10, 100, 1000, 10_000, 100_000], seed);
  return `${whole}.${(seed >>> 4) % 10}${(edition + cell) % 10}`;
}

/** Right-aligned figures, each a `Text` in a `Box`: 17 nodes to a row. */
export function defineTable({Box, Text}: Kit): FunctionComponent<TableProps> {
  return ({edition, rows, cellWidth}) => (
    <Box flexDirection="column" flexShrink={0}>
      {times(rows, row => (
        <Box key={row} flexDirection="row">
          {times(columns, column => (
            <Box key={column} flexDirection="row" width={cellWidth} justifyContent="flex-end">
              <Text color={pick(colors, column)}>{figure(edition, row * columns + column)}</Text>
            </Box>
          ))}
        </Box>
      ))}
    </Box>
  );
}

export function expectedTable({edition, rows, cellWidth}: TableProps): Run[][] {
  return times(rows, row =>
    times(columns, column => ({
      text: figure(edition, row * columns + column).padStart(cellWidth),
      color: pick(colors, column),
    })),
  );
}
