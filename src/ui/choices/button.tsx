import {type ReactElement, type ReactNode, useContext} from 'react';
import {Box, Text} from '../../index.js';
import {FormContext, SubmitContext} from '../form/contexts.js';
import type {ControlProps} from '../shared/props.js';
import {useControl} from '../shared/use-control.js';
import {useTheme} from '../theme/use-theme.js';

export type ButtonProps = ControlProps & {
  /** Called on Enter, Space or a click. */
  readonly onPress?: () => void;
  /** `primary` marks the main action, and `danger` one that destroys something. @default 'default' */
  readonly variant?: 'default' | 'primary' | 'danger';
  /** `submit` submits the `Form` round it, and is busy while that lasts. @default 'button' */
  readonly type?: 'button' | 'submit';
  /** Shows that its work is under way. It keeps focus, but cannot be pressed. */
  readonly busy?: boolean;
  /** The label. */
  readonly children?: ReactNode;
};

/** Something to press. */
export function Button({
  onPress,
  variant = 'default',
  type = 'button',
  busy = false,
  children,
  ...props
}: ButtonProps): ReactElement {
  const {colors} = useTheme();
  const around = useContext(FormContext);
  const submitter = useContext(SubmitContext);
  if (type === 'submit' && !submitter) {
    throw new Error('<Button type="submit"> has no form to submit. Put it inside a <Form>.');
  }
  const form = type === 'submit' ? submitter : undefined;
  const disabled = Boolean(props.disabled || (form ?? around)?.isDisabled);
  const isBusy = busy || Boolean(form?.isSubmitting);
  const {ref, isFocused, boxProps} = useControl({...props, disabled});
  const {
    ref: _,
    focusable,
    autoFocus,
    onFocus,
    onBlur,
    onKey,
    'aria-label': label,
    ...layout
  } = boxProps;

  const press = (): void => {
    if (disabled || isBusy) return;
    onPress?.();
    form?.submit();
  };
  const hue = {default: undefined, primary: colors.accent, danger: colors.danger}[variant];
  const color = disabled || isBusy ? colors.muted : isFocused ? (hue ?? colors.accent) : hue;
  const look = {color, standout: isFocused, bold: !disabled && hue !== undefined};
  const edge = {...look, color: color ?? colors.muted};
  const [open, close] = isFocused ? ['❯', '❮'] : ['[', ']'];
  // The outer box may be stretched by a column; only the inner one takes clicks.
  return (
    <Box {...layout}>
      <Box
        {...{ref, focusable, autoFocus, onFocus, onBlur, onKey}}
        onPress={press}
        aria-role="button"
        aria-label={label}
        aria-state={{disabled, busy: isBusy}}
      >
        <Box flexShrink={0} aria-hidden>
          <Text {...edge}>{`${open} `}</Text>
        </Box>
        <Text {...look} wrap="truncate">
          {children}
        </Text>
        <Box flexShrink={0} aria-hidden>
          <Text {...edge}>{`${isBusy ? '…' : ' '}${close}`}</Text>
        </Box>
      </Box>
    </Box>
  );
}
