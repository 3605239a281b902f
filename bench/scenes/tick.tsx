import {memo} from 'react';
import {type Scene, type Size, usualSize} from './scene.js';
import {defineTable, expectedTable} from './table.js';

const label = (frame: number): string => `Uptime ${String(frame).padStart(9, '0')}`;

/** The tick scene at any scale. Rows that do not fit the terminal are mounted, and clipped. */
export function tickWith(rows: number, size: Size): Scene {
  const table = {edition: 0, rows, cellWidth: 20};
  return {
    summary: `One text changes, but not its size, above a memoised ${rows} x 8 table.`,
    size,
    build(kit) {
      const {Box, Text} = kit;
      const Table = memo(defineTable(kit));
      return frame => (
        <Box flexDirection="column">
          <Text bold>{label(frame)}</Text>
          <Box flexDirection="column" height={size.rows - 1} overflow="hidden">
            <Table {...table} />
          </Box>
        </Box>
      );
    },
    expected: frame => [
      [{text: label(frame), bold: true}],
      ...expectedTable(table).slice(0, size.rows - 1),
    ],
  };
}

export const tick = tickWith(45, usualSize);
