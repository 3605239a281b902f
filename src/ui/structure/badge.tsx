import type {ReactElement, ReactNode} from 'react';
import {Box, type ColorName, Text, useTerminal} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';

export type BadgeProps = WidgetProps & {
  /** The theme's colour to fill it with. @default 'accent' */
  readonly variant?: 'accent' | 'info' | 'success' | 'warning' | 'danger' | 'muted';
  /** A colour of your own, in place of the variant's. */
  readonly color?: ColorName;
  /** The label. */
  readonly children?: ReactNode;
};

/** A short label on a colour. Without layout props it is text, and can stand inside a `Text`. */
export function Badge({variant = 'accent', color, children, ...box}: BadgeProps): ReactElement {
  const {colors} = useTheme();
  const [open, close] = useTerminal().colorDepth === 1 ? '[]' : '  ';
  const label = (
    <Text color={color ?? colors[variant]} standout wrap="truncate">
      <Text aria-hidden>{open}</Text>
      {children}
      <Text aria-hidden>{close}</Text>
    </Text>
  );
  return Object.keys(box).length === 0 ? label : <Box {...box}>{label}</Box>;
}
