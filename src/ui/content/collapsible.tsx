import {Activity, type ReactElement, type ReactNode, useState} from 'react';
import {Box, chainHandlers, type KeyEvent, Text} from '../../index.js';
import type {ControlProps, OpenProps, ValueProps} from '../shared/props.js';
import {useControl} from '../shared/use-control.js';
import {useValue} from '../shared/use-value.js';
import {wrapText} from '../shared/wrap-text.js';
import {useTheme} from '../theme/use-theme.js';

export type CollapsibleProps = ControlProps &
  OpenProps &
  ValueProps<boolean> & {
    /** The line that is always shown, and that opens and closes the rest. */
    readonly title: ReactNode;
    /** Follows the title, faintly. Focus does not mark it, so it may have colours of its own. */
    readonly description?: ReactNode;
    /** Mounted when first opened. While closed it keeps its state, and its effects stop. */
    readonly children?: ReactNode;
  };

/** A title that shows or hides what is under it. Its `value` is another name for `open`. */
export function Collapsible(props: CollapsibleProps): ReactElement {
  const {title, description, children, value, defaultValue, onChange, ...rest} = props;
  const {open = value, defaultOpen = defaultValue, onOpenChange, ...others} = rest;
  const {disabled, autoFocus, onFocus, onBlur, onKey, ref, 'aria-label': label, ...box} = others;
  const {colors} = useTheme();
  const {isFocused, boxProps} = useControl({disabled, autoFocus, onFocus, onBlur, onKey, ref});
  const report = (next: boolean): void => {
    onOpenChange?.(next);
    onChange?.(next);
  };
  const [isOpen, setOpen] = useValue(
    {value: open, defaultValue: defaultOpen, onChange: report},
    false,
  );
  const [wasOpened, setWasOpened] = useState(isOpen);
  if (isOpen && !wasOpened) setWasOpened(true);

  const toggle = (): void => setOpen(!isOpen);
  const onArrow = (key: KeyEvent): void => {
    if (!key.is(isOpen ? 'left' : 'right')) return;
    key.consume();
    toggle();
  };
  return (
    <Box flexDirection="column" {...box}>
      <Box
        {...boxProps}
        flexShrink={0}
        onPress={disabled ? undefined : toggle}
        onKey={chainHandlers(boxProps.onKey, onArrow)}
        aria-role="button"
        aria-label={label}
        aria-state={{expanded: isOpen, disabled}}
      >
        <Box width={2} flexShrink={0} aria-hidden userSelect="none">
          <Text color={disabled ? colors.muted : colors.accent}>{isOpen ? '▾' : '▸'}</Text>
        </Box>
        <Text wrap="wrap-trim">
          <Text
            bold={!disabled}
            standout={isFocused}
            color={disabled ? colors.muted : isFocused ? colors.accent : undefined}
          >
            {title}
          </Text>
          {description ? <Text color={colors.muted}> {description}</Text> : null}
        </Text>
      </Box>
      {wasOpened && (
        <Activity mode={isOpen ? 'visible' : 'hidden'}>
          <Box flexDirection="column" paddingLeft={2}>
            {wrapText(children)}
          </Box>
        </Activity>
      )}
    </Box>
  );
}
