import type {ReactElement, ReactNode} from 'react';
import {Box, type BoxProps} from '../../index.js';
import type {Column} from './columns.js';

/** A column in view, with its width before any growing and its index among them all. */
export type Shown<Row> = {
  readonly column: Column<Row>;
  readonly width: number;
  readonly index: number;
};

const justified = {left: 'flex-start', center: 'center', right: 'flex-end'} as const;

type Props<Row> = BoxProps & {readonly shown: Shown<Row>; readonly children: ReactNode};

export function Cell<Row>({shown: {column, width}, ...box}: Props<Row>): ReactElement {
  return (
    <Box
      width={width}
      flexGrow={column.flexGrow}
      flexShrink={0}
      justifyContent={justified[column.align]}
      overflowX={column.render && 'hidden'}
      {...box}
    />
  );
}
