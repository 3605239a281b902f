import {type ReactElement, useEffect, useRef} from 'react';
import {Box, type DOMElement, Text, useAnimation, useFocusState} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';
import type {ToastOptions} from './use-toast.js';

type Props = ToastOptions & {
  readonly message: string;
  readonly duration: number;
  readonly dismiss: () => void;
};

const icons = {info: '•', success: '✓', warning: '!', danger: '✗'};

export function Toast({message, title, variant = 'info', duration, dismiss}: Props): ReactElement {
  const {colors, borderStyle} = useTheme();
  const ref = useRef<DOMElement>(null);
  const {isFocused} = useFocusState(ref);
  const expires = Number.isFinite(duration);
  const {frame} = useAnimation({interval: duration, isActive: expires});
  useEffect(() => {
    if (frame > 0) dismiss();
  }, [frame, dismiss]);
  const color = colors[variant];
  // Only one that stays needs a way to be dismissed from the keyboard.
  return (
    <Box
      ref={ref}
      onPress={dismiss}
      // A click leaves focus where it is, so a field does not even blur.
      onMouseDown={event => event.consume()}
      focusable={!expires}
      flexShrink={0}
      columnGap={1}
      paddingX={1}
      borderStyle={borderStyle}
      borderColor={color}
      aria-label={[variant, title, message].filter(Boolean).join(': ')}
    >
      <Box flexShrink={0}>
        <Text bold color={color}>
          {icons[variant]}
        </Text>
      </Box>
      <Box flexDirection="column" flexGrow={1}>
        <Text bold wrap="wrap-trim">
          {title}
        </Text>
        <Text wrap="wrap-trim">{message}</Text>
      </Box>
      {!expires && (
        <Box flexShrink={0}>
          <Text color={isFocused ? colors.accent : colors.muted} standout={isFocused}>
            ✕
          </Text>
        </Box>
      )}
    </Box>
  );
}
