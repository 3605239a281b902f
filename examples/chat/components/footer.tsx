import {Box, Text, useBreakpoint} from 'platen';
import {Badge, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';
import type {Usage} from '../model/agent.js';

type Props = {
  /** What kind of agent this is. */
  readonly badge: string;
  readonly detail: string;
  readonly usage: Usage;
};

const tokens = new Intl.NumberFormat('en', {notation: 'compact', maximumFractionDigits: 1});

export function Footer({badge, detail, usage: {input, output, cost}}: Props): ReactElement {
  const {colors} = useTheme();
  const isNarrow = useBreakpoint() === 'xs';
  return (
    <Box paddingX={1} columnGap={1} flexShrink={0}>
      <Badge flexShrink={0}>{badge}</Badge>
      <Box flexGrow={1} flexBasis={0}>
        <Text color={colors.muted} wrap="truncate">
          {detail}
        </Text>
      </Box>
      <Box flexShrink={0}>
        <Text color={colors.muted}>
          ↑ {tokens.format(input)} ↓ {tokens.format(output)} {isNarrow ? '' : 'tokens '}·{' '}
        </Text>
        <Text bold>${cost.toFixed(cost < 1 ? 4 : 2)}</Text>
      </Box>
    </Box>
  );
}
