import {Box, Spacer, Text, useBreakpoint, useWindowSize} from 'platen';
import {Link, usePathname} from 'platen/router';
import {Badge, useTheme} from 'platen/ui';
import type {ReactNode} from 'react';
import {stepAt, steps} from './steps.js';

export function Header(): ReactNode {
  const {colors} = useTheme();
  const {columns, rows} = useWindowSize();
  const breakpoint = useBreakpoint();
  const current = stepAt(usePathname());
  const labelOf = (index: number): string => {
    const {label} = steps[index];
    if (breakpoint === 'xs' && index !== current) return `${index + 1}`;
    return breakpoint === 'sm' ? label : `${index + 1} ${label}`;
  };
  return (
    <Box paddingX={1} columnGap={1} flexShrink={0} flexWrap="wrap">
      <Badge>Platen</Badge>
      <Box flexWrap="wrap">
        {steps.map(({href}, index) => (
          <Link
            key={href}
            href={href}
            underline={false}
            bold={index === current}
            color={index === current ? colors.accent : colors.muted}
          >
            {` ${labelOf(index)} `}
          </Link>
        ))}
      </Box>
      <Spacer />
      <Text color={colors.muted}>
        {columns}×{rows} <Text color={colors.info}>{breakpoint}</Text>
      </Text>
    </Box>
  );
}
