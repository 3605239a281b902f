import type {ReactElement} from 'react';
import {GRID_COLUMNS, spanAt} from '../../layout/grid.js';
import {useBreakpoint} from '../hooks/use-breakpoint.js';
import {Box, type BoxProps, type ContainerProps} from './box.js';
import {hostElement} from './element.js';

type SetByGrid = 'gap' | 'columnGap' | 'flexDirection' | 'flexWrap' | 'justifyContent';

export type RowProps = Omit<BoxProps, SetByGrid> & {
  /** The cells between neighbouring columns. `rowGap` sets the rows between wrapped lines. @default 0 */
  readonly gap?: number;
};

export type ColProps = Omit<BoxProps, 'width' | 'minWidth' | 'maxWidth' | 'flexBasis'> & {
  /** Only a `Box` can stick. Put one inside. */
  readonly sticky?: never;
  readonly stickyChildren?: never;
  /** How many of the 12 columns it takes. 0 hides it. With none, it shares what its line has left. */
  readonly span?: number;
  /** The span at `xs`. */
  readonly xs?: number;
  /** The span at `sm` and below. */
  readonly sm?: number;
  /** The span at `md` and below. */
  readonly md?: number;
  /** The span at `lg`. */
  readonly lg?: number;
  /** How many columns are left empty before it. @default 0 */
  readonly offset?: number;
};

const gridProps = new Set(['span', 'xs', 'sm', 'md', 'lg', 'offset']);

function checkWhole(component: string, name: string, value: unknown, limit?: number): void {
  if (value === undefined) return;
  if (Number.isInteger(value) && Number(value) >= 0 && Number(value) <= (limit ?? Number(value)))
    return;
  const given = typeof value === 'number' ? value : JSON.stringify(value);
  const range = limit === undefined ? 'of 0 or more' : `from 0 to ${limit}`;
  throw new RangeError(
    `<${component} ${name}={${given}}>: ${name} must be a whole number ${range}.`,
  );
}

/** A row of the 12-column grid. It takes all the width that it can, and wraps past 12. */
export function Row({
  gap = 0,
  rowGap,
  alignItems,
  alignContent = 'stretch',
  children,
  ...props
}: RowProps & ContainerProps): ReactElement {
  checkWhole('Row', 'gap', gap);
  // Along a box's direction, 100% is all that is on offer, whatever the columns' widths are.
  return (
    <Box {...props}>
      {hostElement('row', {
        width: '100%',
        gridGap: gap,
        rowGap,
        alignItems,
        alignContent,
        children,
      })}
    </Box>
  );
}

/** A column of a `Row`. It stacks its children and stretches them to its width. */
export function Col(input: ColProps & ContainerProps): ReactElement {
  const {offset = 0, alignSelf, display} = input;
  // A loop, since V8 is slow at a rest pattern and a spread.
  const inner: Record<string, unknown> = {
    flexDirection: 'column',
    flexGrow: input.height === undefined ? 1 : 0,
  };
  for (const name in input) {
    const value = input[name as keyof ColProps];
    if (gridProps.has(name)) checkWhole('Col', name, value, GRID_COLUMNS);
    else if (name !== 'alignSelf' && name !== 'display') inner[name] = value;
  }
  const taken = spanAt(useBreakpoint(), input);
  // The grid sizes the outer box alone, so that no padding, border or margin can move an edge.
  return hostElement('box', {
    gridSpan: taken,
    gridOffset: offset,
    flexDirection: 'column',
    alignSelf,
    display: taken === 0 ? 'none' : display,
    children: hostElement('box', inner),
  });
}
