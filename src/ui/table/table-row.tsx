import {type ReactElement, useLayoutEffect} from 'react';
import {Box, type Surface, Text} from '../../index.js';
import type {ListRow} from '../list/list-props.js';
import {Pointer} from '../list/pointer.js';
import {asElement} from '../list/row.js';
import {useTheme} from '../theme/use-theme.js';
import {Cell, type Shown} from './cell.js';
import {type Column, textIn} from './columns.js';
import {COLUMN_GAP} from './widths.js';

type Props<Row> = ListRow<Row> & {
  readonly shown: readonly Shown<Row>[];
  readonly hasPointer: boolean;
  readonly isDisabled: boolean;
  /** The index of the selected column, where cells are selected rather than rows. */
  readonly cursor: number | undefined;
  readonly onShow: (row: Row, columns: readonly Column<Row>[]) => void;
  readonly onCellClick: (row: number, column: number) => void;
};

export function TableRow<Row>(props: Props<Row>): ReactElement {
  const {item, index, selected, focused, shown, hasPointer, cursor, onShow, onCellClick} = props;
  const {colors} = useTheme();
  useLayoutEffect(() => {
    onShow(
      item,
      shown.map(({column}) => column),
    );
  }, [item, shown, onShow]);

  // In inverse, which unlike a background also shows without colour.
  const highlight = ({width, height, write}: Surface): void => {
    for (let y = 0; y < height; y++)
      write(0, y, ' '.repeat(width), {color: colors.accent, inverse: true});
  };
  const isRowLit = focused && cursor === undefined;

  const cellFor = (at: Shown<Row>): ReactElement => {
    const {column} = at;
    const isChosen = selected && (cursor === undefined || cursor === at.index);
    const isLit = isChosen && focused;
    return (
      <Cell
        key={column.key}
        shown={at}
        draw={isLit && !isRowLit ? highlight : undefined}
        onClick={
          cursor === undefined || props.isDisabled ? undefined : () => onCellClick(index, at.index)
        }
      >
        {column.render ? (
          asElement(column.render({item, index, selected: isChosen, focused: isLit}))
        ) : (
          <Text
            wrap="truncate"
            bold={isChosen}
            standout={isLit}
            color={isLit ? colors.accent : props.isDisabled ? colors.muted : column.color?.(item)}
          >
            {textIn(item, column)}
          </Text>
        )}
      </Cell>
    );
  };

  return (
    <Box draw={isRowLit ? highlight : undefined} paddingRight={Number(hasPointer)}>
      {hasPointer && <Pointer selected={selected} focused={focused} inverse={isRowLit} />}
      <Box flexGrow={1} columnGap={COLUMN_GAP}>
        {shown.map(cellFor)}
      </Box>
    </Box>
  );
}
