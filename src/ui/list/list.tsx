import type {ReactElement} from 'react';
import {Box, chainHandlers, Text} from '../../index.js';
import {checkArray} from '../shared/check-array.js';
import {useControl} from '../shared/use-control.js';
import {useGrowth} from '../shared/use-growth.js';
import {useTheme} from '../theme/use-theme.js';
import {reachesEnd, reachesStart} from './geometry.js';
import type {InnerListProps, ListProps} from './list-props.js';
import {ListScrollbar} from './list-scrollbar.js';
import {asElement, Row} from './row.js';
import {useList} from './use-list.js';

/**
 * Rows to move through and choose from. It mounts only those in view, and they may differ in
 * height. With no height of its own it fills its parent, or is as tall as its rows.
 */
export function List<Item>(props: ListProps<Item>): ReactElement {
  return useListElement(props);
}

/** A list, for the widgets that are built on one. */
export function InnerList<Item>(props: InnerListProps<Item>): ReactElement {
  return useListElement(props);
}

function useListElement<Item>(props: InnerListProps<Item>): ReactElement {
  const {items, renderItem, getKey, isItemDisabled, header, placeholder, onKey, ...rest} = props;
  const {selectable = true, focusable = true, scrollbar = true, ...others} = rest;
  const {value, defaultValue, selectedIndex, onChange, onSubmit, ...remaining} = others;
  const {submitOnClick, stickToBottom, onHighlight, ref: handle, ...inner} = remaining;
  const {staysFirst, standIn, detailOf, isSameData, keeps, ...control} = inner;
  checkArray(items, 'List', 'items');

  const {disabled = false, width, height} = control;
  const {colors} = useTheme();
  const {ref, isFocused, boxProps} = useControl(control);
  const {layout, selected, move, handleKey, handleWheel, handleClick} = useList(props, ref);
  const {view, rows, shift} = layout;
  const overflows = view.end > 0 && !(reachesStart(view) && reachesEnd(view, rows));
  const hasBar = scrollbar && overflows;
  const isEmpty = items.length === 0;
  const flexGrow = useGrowth(ref, {across: width === undefined, down: height === undefined});

  return (
    <Box
      flexGrow={flexGrow}
      textColor={disabled ? colors.muted : undefined}
      aria-role={selectable ? 'listbox' : 'list'}
      {...boxProps}
      flexDirection="column"
      focusable={focusable && !disabled}
      aria-state={{disabled}}
      onKey={isFocused ? chainHandlers(onKey, handleKey) : undefined}
      onWheel={disabled ? undefined : handleWheel}
    >
      {header && (
        <Box flexDirection="column" flexShrink={0} marginRight={Number(hasBar)}>
          {asElement(header)}
        </Box>
      )}
      {isEmpty && typeof placeholder === 'string' ? (
        <Text color={isFocused ? colors.accent : colors.muted} bold={isFocused}>
          {placeholder}
        </Text>
      ) : (
        isEmpty && asElement(placeholder)
      )}
      <Box flexGrow={1} height={layout.height} fillParent={height === undefined}>
        <Box
          ref={layout.viewport}
          flexDirection="column"
          flexGrow={1}
          fillParent={layout.fillsWidth}
          overflow="hidden"
          contentOffsetY={layout.offset}
        >
          <Box ref={layout.stack} flexDirection="column" flexShrink={0}>
            {layout.mounted.map(index => {
              const item = items[index];
              return (
                <Row
                  key={getKey ? getKey(item) : index - shift}
                  item={item}
                  index={index}
                  selected={index === selected}
                  focused={index === selected && isFocused}
                  isDisabled={disabled || Boolean(isItemDisabled?.(item))}
                  selectable={selectable}
                  submits={onSubmit !== undefined}
                  renderItem={renderItem}
                  onClick={handleClick}
                />
              );
            })}
          </Box>
        </Box>
        {hasBar && <ListScrollbar plan={layout} onMove={disabled ? undefined : move} />}
      </Box>
    </Box>
  );
}
