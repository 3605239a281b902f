import type {FunctionComponent, ReactElement} from 'react';
import {type Color, hash, type Kit, pick, type Run, times} from './scene.js';

const columns = 8;
const colors: (Color | undefined)[] = ['cyan', undefined, 'green', undefined, 'yellow'];

export type TableProps = {
  /** Chooses the figures. Every one differs from that of the edition before. */
  edition: number;
  rows: number;
  cellWidth: number;
};

/** How a cell gets its width. All three give the same screen. */
export type Sizing = 'fixed' | 'grow' | 'percent';

export const cellsOf: Record<Sizing, string> = {
  fixed: 'Cells have a fixed width.',
  grow: 'Cells have `flexGrow={1} flexBasis={0}`.',
  percent: 'Cells have `width="12.5%"`.',
};

/** From four to eight characters, so that a new figure often has a new width. */
function figure(edition: number, cell: number): string {
  const seed = hash(edition, cell);
  const whole = (seed >>> 8) % pick([10, 100, 1000, 10_000, 100_000], seed);
  return `${whole}.${(seed >>> 4) % 10}${(edition + cell) % 10}`;
}

type MakeCell = (key: number, width: number, text: ReactElement) => ReactElement;

// Written out, since spreading props would add to what React costs.
const cellMakers = ({Box}: Kit): Record<Sizing, MakeCell> => ({
  fixed: (key, width, text) => (
    <Box key={key} flexDirection="row" width={width} justifyContent="flex-end">
      {text}
    </Box>
  ),
  grow: (key, _, text) => (
    <Box key={key} flexDirection="row" flexGrow={1} flexBasis={0} justifyContent="flex-end">
      {text}
    </Box>
  ),
  percent: (key, _, text) => (
    <Box key={key} flexDirection="row" width="12.5%" justifyContent="flex-end">
      {text}
    </Box>
  ),
});

/** Right-aligned figures, each a `Text` in a `Box`: 17 nodes to a row. */
export function defineTable(kit: Kit, sizing: Sizing = 'fixed'): FunctionComponent<TableProps> {
  const {Box, Text} = kit;
  const cell = cellMakers(kit)[sizing];
  return ({edition, rows, cellWidth}) => (
    <Box
      flexDirection="column"
      flexShrink={0}
      width={sizing === 'fixed' ? undefined : columns * cellWidth}
    >
      {times(rows, row => (
        <Box key={row} flexDirection="row">
          {times(columns, column =>
            cell(
              column,
              cellWidth,
              <Text color={pick(colors, column)}>{figure(edition, row * columns + column)}</Text>,
            ),
          )}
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
