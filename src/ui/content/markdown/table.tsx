import {type ReactElement, type ReactNode, useContext} from 'react';
import {Box, Text} from '../../../index.js';
import {edge} from '../../structure/edge.js';
import {useTheme} from '../../theme/use-theme.js';
import type {Align} from './cells.js';
import {type Extent, fitColumns, GAP, NO_EXTENT, sumOf, withRow} from './columns.js';
import {RoomContext, useLook} from './page.js';
import {type Look, shownText} from './shown-text.js';

type Cells = readonly ReactNode[];
type Aligns = readonly (Align | null | undefined)[];

export type Row = {
  readonly cells: Cells;
  readonly header: Cells;
  readonly isHeader: boolean;
  readonly aligns: Aligns;
  readonly extent: Extent;
  /** Missing where the table cannot fit, and each row is a record: a line for each cell, after its heading. */
  readonly widths: readonly number[] | undefined;
};

export const justify = {left: 'flex-start', center: 'center', right: 'flex-end'} as const;

const labelsOf = ({header, isHeader}: Row, look: Look): string[] =>
  header.map(cell => (isHeader ? '' : shownText(cell, look)));

export function textOfRow(row: Row, look: Look): string {
  const labels = row.widths ? [] : labelsOf(row, look);
  const textOf = (cell: ReactNode, column: number): string =>
    (labels[column] ? `${labels[column]}:\n` : '') + shownText(cell, look);
  return row.cells.map(textOf).join('\n');
}

function Record({row}: {row: Row}): ReactElement {
  const labels = labelsOf(row, useLook());
  return (
    // As wide as the table would be, so that a parent which fits its content gives the room back.
    <Box>
      <Box flexDirection="column" width={sumOf(row.extent.wanted)}>
        {row.cells.map((cell, column) => (
          // A value that does not fit beside its label moves to the next row whole.
          <Box key={column} flexWrap="wrap" columnGap={1} flexShrink={0}>
            {labels[column] && <Text bold wrap="wrap-trim">{`${labels[column]}:`}</Text>}
            <Text bold={row.isHeader} wrap="wrap-trim">
              {cell}
            </Text>
          </Box>
        ))}
      </Box>
    </Box>
  );
}

export function TableRow({row}: {row: Row}): ReactElement {
  const {colors} = useTheme();
  const {cells, isHeader, aligns, extent, widths} = row;
  if (!widths) return <Record row={row} />;
  // Where nothing has been measured there may be less room than was thought, and columns give way.
  const widest = Math.max(...widths);
  const rule = isHeader && {...edge('bottom'), borderColor: colors.border};
  return (
    <Box flexShrink={0}>
      <Box width={sumOf(extent.wanted)} minHeight={1} gap={GAP}>
        {widths.map((width, column) => (
          <Box
            key={column}
            width={width}
            minWidth={extent.least[column]}
            flexShrink={width * 2 > widest ? 1 : 0}
            justifyContent={justify[aligns[column] ?? 'left']}
            {...rule}
          >
            <Text bold={isHeader} wrap="wrap-trim">
              {cells[column]}
            </Text>
          </Box>
        ))}
      </Box>
    </Box>
  );
}

/** The rows that a table shows, of those that it has. Records repeat the header, so it is left out. */
export function rowsOf(all: readonly Cells[], aligns: Aligns, room: number, look: Look): Row[] {
  const extent = all.reduce((wider, cells) => withRow(wider, cells, look), NO_EXTENT);
  const widths = fitColumns(extent, room);
  const [header] = all;
  const rows = all.map((cells, at) => ({
    cells,
    header,
    isHeader: at === 0,
    aligns,
    extent,
    widths,
  }));
  return widths || rows.length === 1 ? rows : rows.slice(1);
}

/** A whole table, from HTML or MDX. The first row is the header. */
export function Table({rows, aligns}: {rows: readonly Cells[]; aligns: Aligns}): ReactElement {
  const shown = rowsOf(rows, aligns, useContext(RoomContext), useLook());
  return (
    <Box flexDirection="column" gap={shown[0]?.widths ? 0 : 1} aria-role="table">
      {shown.map((row, index) => (
        <TableRow key={index} row={row} />
      ))}
    </Box>
  );
}
