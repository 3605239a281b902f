import {type ReactElement, type ReactNode, useRef} from 'react';
import {
  Box,
  chainHandlers,
  type DOMElement,
  type KeyEvent,
  Text,
  textWidth,
  useBoxMetrics,
  useTerminal,
} from '../../index.js';
import type {ControlProps, ValueProps} from '../shared/props.js';
import {SpokenName} from '../shared/spoken-name.js';
import {useControl} from '../shared/use-control.js';
import {wrapText} from '../shared/wrap-text.js';
import {useTheme} from '../theme/use-theme.js';
import {
  checkOptions,
  enabledFrom,
  isDisabledOption,
  labelOf,
  type OptionDetails,
  type OptionValue,
  optionValue,
} from './option.js';
import {stepByKey} from './step-keys.js';
import {useChosenTab} from './use-chosen-tab.js';

/** A tab: a value that is its own label, or an object that says more. */
export type Tab<Value extends OptionValue = string> =
  | Value
  | (Omit<OptionDetails<Value>, 'description'> & {
      /** What shows under the bar while this tab is the chosen one. */
      readonly content?: ReactNode;
    });

export type TabsProps<Value extends OptionValue = string> = ControlProps &
  ValueProps<Value> & {
    /** The tabs, from left to right. With no value, the first is chosen. */
    readonly tabs: readonly Tab<Value>[];
  };

const underline = {borderTop: false, borderLeft: false, borderRight: false} as const;
const ARROW_WIDTH = 2;

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** How far to scroll a bar that is too long, so that the chosen tab is near its middle. */
function offsetFor(widths: readonly number[], chosen: number, room: number): number {
  const start = sum(widths.slice(0, chosen));
  const centered = start - Math.max(0, Math.floor((room - widths[chosen]) / 2));
  return Math.max(0, Math.min(centered, sum(widths) - room));
}

/** A bar of tabs, over the content of the chosen one. */
export function Tabs<Value extends OptionValue = string>(props: TabsProps<Value>): ReactElement {
  const {tabs, value: given, defaultValue, onChange, disabled = false, ...rest} = props;
  const {autoFocus, onFocus, onBlur, onKey: onOwnersKey, ref, 'aria-label': name, ...layout} = rest;
  checkOptions("Tabs' tabs", tabs);
  const {colors} = useTheme();
  const terminal = useTerminal();
  const {isFocused, boxProps} = useControl({
    disabled,
    autoFocus,
    onFocus,
    onBlur,
    onKey: onOwnersKey,
    ref,
  });
  const [chosen, setValue] = useChosenTab(tabs, props, boxProps.ref);
  const current: Tab<Value> | undefined = tabs[chosen];
  const content = typeof current === 'object' ? current.content : undefined;

  const outer = useRef<DOMElement>(null);
  const {width, hasMeasured} = useBoxMetrics(outer);
  const widths = tabs.map(tab => textWidth(labelOf(tab), terminal) + 2);
  const overflows = hasMeasured && sum(widths) > width;
  const isFocusable = !disabled && (chosen >= 0 || enabledFrom(tabs, 0, 1) >= 0);
  // With none chosen, nothing else would show that the bar has focus.
  const ruleColor = isFocused && chosen < 0 ? colors.accent : colors.border;

  const choose = (index: number): void => {
    if (!disabled && index >= 0 && index !== chosen) setValue(optionValue(tabs[index]));
  };
  const onKey = (event: KeyEvent): void => {
    const index = stepByKey(event, tabs, chosen, true);
    if (index >= 0) event.consume();
    choose(index);
  };
  const rule = {...underline, borderStyle: 'single', borderColor: ruleColor} as const;
  const arrow = (text: string, step: 1 | -1): ReactElement => {
    const next = enabledFrom(tabs, chosen + step, step);
    return (
      <Box {...rule} width={ARROW_WIDTH} flexShrink={0} aria-hidden onClick={() => choose(next)}>
        <Text color={colors.muted}>{next < 0 ? ' ' : text}</Text>
      </Box>
    );
  };

  return (
    <Box flexDirection="column" {...layout}>
      <Box ref={outer} flexDirection="column" flexShrink={0}>
        <Box
          {...boxProps}
          focusable={isFocusable}
          aria-role="tablist"
          onKey={chainHandlers(boxProps.onKey, onKey)}
        >
          <SpokenName name={name} />
          {overflows && arrow('‹', -1)}
          <Box
            flexGrow={1}
            overflow="hidden"
            contentOffsetX={
              overflows ? offsetFor(widths, Math.max(0, chosen), width - 2 * ARROW_WIDTH) : 0
            }
          >
            {tabs.map((tab, index) => {
              const isOff = disabled || isDisabledOption(tab);
              const selected = index === chosen;
              const color = selected && !isOff ? colors.accent : colors.muted;
              return (
                <Box
                  key={optionValue(tab)}
                  {...rule}
                  {...(selected && {borderStyle: 'bold', borderColor: color})}
                  flexShrink={0}
                  aria-role="tab"
                  aria-label={labelOf(tab)}
                  aria-state={{selected, disabled: isOff}}
                  onClick={isOff ? undefined : () => choose(index)}
                >
                  <Text
                    color={selected || isOff ? color : undefined}
                    bold={selected}
                    standout={selected && isFocused}
                  >{` ${labelOf(tab)} `}</Text>
                </Box>
              );
            })}
            <Box {...rule} flexGrow={1} />
          </Box>
          {overflows && arrow(' ›', 1)}
        </Box>
      </Box>
      {current !== undefined && content !== undefined && (
        <Box key={optionValue(current)} flexDirection="column" flexGrow={1}>
          {wrapText(content)}
        </Box>
      )}
    </Box>
  );
}
