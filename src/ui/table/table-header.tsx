import type {ReactElement, Ref} from 'react';
import {Box, type DOMElement, Text} from '../../index.js';
import {POINTER_WIDTH} from '../list/pointer.js';
import {useTheme} from '../theme/use-theme.js';
import {Cell, type Shown} from './cell.js';
import type {TableSort} from './sort.js';
import {COLUMN_GAP} from './widths.js';

type Props<Row> = {
  readonly shown: readonly Shown<Row>[];
  readonly columnCount: number;
  /** The width that all the columns would like. */
  readonly idealWidth: number;
  readonly hasPointer: boolean;
  readonly sort: TableSort | null;
  readonly onSort: ((key: string) => void) | undefined;
  readonly onScroll: ((by: 1 | -1) => void) | undefined;
  /** Gets the box whose width the columns have to share. */
  readonly ref: Ref<DOMElement>;
};

export function TableHeader<Row>(props: Props<Row>): ReactElement {
  const {shown, columnCount, idealWidth, hasPointer, sort, onSort, onScroll, ref} = props;
  const {colors} = useTheme();
  const before = shown[0]?.index ?? 0;
  const after = columnCount - before - shown.length;

  const heading = (at: Shown<Row>): ReactElement => {
    const {key, title, align, sortable} = at.column;
    const direction = sort?.key === key ? sort.direction : undefined;
    return (
      <Cell
        key={key}
        shown={at}
        flexDirection={align === 'right' ? 'row-reverse' : 'row'}
        justifyContent={align === 'center' ? 'center' : 'flex-start'}
        aria-label={direction && `${title} (${direction})`}
        onClick={sortable && onSort ? () => onSort(key) : undefined}
      >
        <Text bold wrap="truncate" color={direction && colors.accent}>
          {title}
        </Text>
        {direction && (
          <Box width={2} flexShrink={0} justifyContent={align === 'right' ? undefined : 'flex-end'}>
            <Text color={colors.accent}>{direction === 'ascending' ? '▴' : '▾'}</Text>
          </Box>
        )}
      </Cell>
    );
  };

  /** Says, on the rule, how many columns are out of view to one side. */
  const more = (by: 1 | -1, text: string): ReactElement => (
    <Box position="absolute" bottom={-1} {...(by > 0 ? {right: 0} : {left: 0})} aria-hidden>
      <Text color={colors.muted} onClick={onScroll && (() => onScroll(by))}>
        {text}
      </Text>
    </Box>
  );

  return (
    <Box
      borderStyle="single"
      borderTop={false}
      borderLeft={false}
      borderRight={false}
      borderColor={colors.border}
      paddingLeft={hasPointer ? POINTER_WIDTH : 0}
      paddingRight={Number(hasPointer)}
    >
      <Box ref={ref} width={idealWidth} flexGrow={1} columnGap={COLUMN_GAP}>
        {shown.map(heading)}
      </Box>
      {before > 0 && more(-1, `‹ ${before} `)}
      {after > 0 && more(1, ` ${after} ›`)}
    </Box>
  );
}
