import {type ReactElement, type ReactNode, useContext} from 'react';
import {Box, Text, textWidth, useTerminal} from '../../../index.js';
import {edge} from '../../structure/edge.js';
import {useTheme} from '../../theme/use-theme.js';
import {LinkPressContext} from './inline-elements.js';
import {PageWidthContext} from './page.js';
import {shownText} from './shown-text.js';

export type Align = 'left' | 'center' | 'right';
type TableProps = {
  /** The header, and then the body. */
  readonly rows: readonly (readonly ReactNode[])[];
  readonly aligns: readonly (Align | null | undefined)[];
};

const GAP = 2;
const justify = {left: 'flex-start', center: 'center', right: 'flex-end'} as const;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Narrows the widest columns until all fit, so that short ones stay whole. */
function fitColumns(wanted: readonly number[], room: number): number[] {
  const widths = [...wanted];
  let left = room;
  const narrowestFirst = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  for (const [done, column] of narrowestFirst.entries()) {
    widths[column] = Math.max(
      1,
      Math.min(wanted[column], Math.floor(left / (wanted.length - done))),
    );
    left -= widths[column];
  }
  return widths;
}

export function Table({rows, aligns}: TableProps): ReactElement {
  const {colors} = useTheme();
  const terminal = useTerminal();
  const look = {hasColor: terminal.colorDepth > 1, showsAddresses: !useContext(LinkPressContext)};
  const wanted = aligns.map((_, column) =>
    rows.reduce(
      (most, row) => Math.max(most, textWidth(shownText(row[column], look), terminal)),
      1,
    ),
  );
  const gaps = GAP * (aligns.length - 1);
  const widths = fitColumns(wanted, useContext(PageWidthContext) - gaps);
  // In a list or a quote there is less room than on the page, and the wide columns make up for it.
  const widest = Math.max(...widths);
  const rule = {...edge('bottom'), borderColor: colors.border};
  return (
    <Box>
      <Box flexDirection="column" width={sum(wanted) + gaps} aria-role="table">
        {rows.map((row, index) => (
          <Box key={index} gap={GAP} flexShrink={0}>
            {aligns.map((align, column) => (
              <Box
                key={column}
                width={widths[column]}
                flexShrink={widths[column] * 2 > widest ? 1 : 0}
                justifyContent={justify[align ?? 'left']}
                {...(index === 0 && rule)}
              >
                <Text bold={index === 0} wrap="wrap-trim">
                  {row[column]}
                </Text>
              </Box>
            ))}
          </Box>
        ))}
      </Box>
    </Box>
  );
}
