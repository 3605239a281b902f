import {type ReactElement, useLayoutEffect} from 'react';
import {
  Box,
  chainHandlers,
  focusElement,
  type KeyEvent,
  Overlay,
  Text,
  useBoxMetrics,
  useHotkey,
} from '../../index.js';
import type {FormControl} from '../form/use-form-control.js';
import {LAYERS} from '../shared/layers.js';
import type {OpenProps} from '../shared/props.js';
import {SpokenName} from '../shared/spoken-name.js';
import {spokenValue} from '../shared/spoken-value.js';
import {type FrameProps, useFrame} from '../shared/use-frame.js';
import {useOpen} from '../shared/use-open.js';
import {useTheme} from '../theme/use-theme.js';
import {checkOptions, type Option, type OptionValue} from './option.js';
import {type RowLook, usePicker} from './use-picker.js';

/** What `Select` and `MultiSelect` share. */
export type OptionBoxProps<Value extends OptionValue> = FrameProps &
  OpenProps & {
    /** What there is to choose from. Keep a long array the same from one render to the next. */
    readonly options: readonly Option<Value>[];
    /** Shows only the value, until Enter, Space, typing or a click opens the options over the page. */
    readonly dropdown?: boolean;
    /** Whether typing filters the options. If not, letters are left to hotkeys. @default true */
    readonly filterable?: boolean;
    /** Shown faintly in the filter, and in a dropdown that has no value. */
    readonly placeholder?: string;
    /** The options to show at once. @default 8 */
    readonly maxRows?: number;
  };

type Props<Value extends OptionValue> = OptionBoxProps<Value> & {
  readonly control: Omit<FormControl<unknown, never>, 'setValue'> & {readonly wholeValue: unknown};
  readonly isMultiple: boolean;
  /** The value in words. */
  readonly summary: string;
  /** Shown at the right of the filter. */
  readonly status?: string;
  /** The index of the option at which the highlight starts, or -1. */
  readonly home: number;
  readonly lookOf: (option: Option<Value>) => RowLook;
  readonly onPick: (option: Option<Value>) => void;
  /** Enter, where it does not pick. */
  readonly onConfirm?: () => void;
  readonly onPickAll?: (matches: readonly Option<Value>[]) => void;
};

/** Parts the props that `OptionBox` takes from those of the control. */
export function splitBoxProps<Value extends OptionValue, Rest>(
  name: string,
  props: OptionBoxProps<Value> & Rest,
): [OptionBoxProps<Value>, Omit<Rest, keyof OptionBoxProps<Value>>] {
  const {options, dropdown, filterable, placeholder, maxRows, plain, ...others} = props;
  const {open, defaultOpen, onOpenChange, ...rest} = others;
  checkOptions(`${name}'s options`, options);
  if (dropdown === undefined && (open ?? defaultOpen ?? onOpenChange) !== undefined) {
    throw new Error(`Only a dropdown opens and closes. Add the dropdown prop to this <${name}>.`);
  }
  return [
    {options, dropdown, filterable, placeholder, maxRows, plain, open, defaultOpen, onOpenChange},
    rest as Omit<Rest, keyof OptionBoxProps<Value>>,
  ];
}

/** The frame, the filter and the options of a select, in place or as a dropdown. */
export function OptionBox<Value extends OptionValue>(props: Props<Value>): ReactElement {
  const {control, options, home, lookOf, isMultiple, summary, status, placeholder} = props;
  const {dropdown = false, filterable = true, maxRows = 8} = props;
  const {ref, isFocused, isDisabled, boxProps} = control;
  const {colors, borderStyle} = useTheme();
  const {width} = useBoxMetrics(ref);
  const [wantsOpen, setOpen] = useOpen(props);
  const isDropped = dropdown && wantsOpen;
  const isOpen = !dropdown || (isDropped && isFocused);
  const setIsDropped = (next: boolean): void => {
    if (dropdown) setOpen(next);
  };
  // Options that show must be the ones that get the keys.
  useLayoutEffect(() => {
    if (isDropped) focusElement(ref.current);
  }, [isDropped, ref]);

  const close = (): void => {
    setIsDropped(false);
    picker.reset();
  };
  const pick = (option: Option<Value> | undefined): void => {
    if (option === undefined) return;
    if (!isMultiple && dropdown) close();
    else if (!isMultiple) picker.clear();
    props.onPick(option);
  };
  const picker = usePicker({
    options,
    home,
    restartsOn: [isMultiple ? undefined : control.wholeValue, isOpen],
    maxRows,
    isFocused,
    isDisabled,
    lookOf,
    placeholder: (dropdown ? undefined : placeholder) ?? 'Type to filter',
    onPick: pick,
  });
  const {query, line, matches} = picker;
  // A hotkey, so that it comes before the Escape of a dialog round it.
  useHotkey('escape', close, {isActive: isFocused && (isDropped || query !== '')});

  const whileClosed = (event: KeyEvent): void => {
    if (event.is('enter', 'space', 'alt+down')) event.consume();
    else if (!filterable || event.text === '') return;
    else line.keyProps.onKey(event);
    setIsDropped(true);
  };
  const whileOpen = (event: KeyEvent): void => {
    if (event.is('enter') && isMultiple) {
      if (dropdown) close();
      props.onConfirm?.();
    } else if (event.is('enter') || (event.is('space') && (isMultiple || query === ''))) {
      pick(picker.highlighted);
    } else if (event.is('ctrl+a') && props.onPickAll) {
      props.onPickAll(matches);
    } else {
      return;
    }
    event.consume();
  };
  const keepArrows = (event: KeyEvent): void => {
    if (dropdown && event.is('up', 'down', 'left', 'right')) event.consume();
  };
  const edit = filterable ? line.keyProps.onKey : undefined;

  const showsFilter = isOpen && filterable;
  const count = query.trim() === '' ? status : `${matches.length}/${options.length}`;
  const note = dropdown ? (isOpen ? '▴' : '▾') : count;
  const toggle = (): void => (isOpen ? close() : setIsDropped(true));
  const name = boxProps['aria-label'];
  return (
    <Box
      {...useFrame(control, props.plain)}
      aria-role="combobox"
      aria-label={isOpen ? undefined : spokenValue(name, summary || placeholder)}
      aria-state={{...control.ariaState, expanded: isOpen, multiselectable: isMultiple}}
      acceptsText={filterable}
      onKey={chainHandlers(
        boxProps.onKey,
        ...(isOpen ? [whileOpen, picker.navigate, edit, keepArrows] : [whileClosed]),
      )}
      onPaste={
        filterable ? chainHandlers(() => setIsDropped(true), line.keyProps.onPaste) : undefined
      }
      onClick={dropdown && !isDisabled ? toggle : undefined}
      onClickOutside={dropdown && isOpen ? close : undefined}
      onBlur={() => {
        if (dropdown) close();
        boxProps.onBlur?.();
      }}
    >
      <SpokenName name={spokenValue(name, spokenValue(summary, query))} />
      {(dropdown || filterable) && (
        <Box columnGap={1} flexShrink={0} aria-hidden>
          {showsFilter ? (
            line.element
          ) : (
            <Box flexGrow={1}>
              <Text
                wrap="truncate"
                bold={isFocused}
                underline={isFocused}
                color={summary && !isDisabled ? undefined : colors.muted}
              >
                {summary || placeholder || 'Choose…'}
              </Text>
            </Box>
          )}
          <Box flexShrink={0}>
            <Text color={dropdown && isFocused ? colors.accent : colors.muted}>{note}</Text>
          </Box>
        </Box>
      )}
      {!dropdown && picker.list}
      {dropdown && isOpen && (
        <Overlay
          anchor={ref}
          width={Math.max(width, 16)}
          zIndex={LAYERS.dropdown}
          paddingX={1}
          borderStyle={borderStyle}
          borderColor={colors.border}
          backgroundColor={colors.background}
          textColor={colors.text}
          onClick={event => event.consume()}
          onDoubleClick={event => event.consume()}
        >
          {picker.list}
        </Overlay>
      )}
    </Box>
  );
}
