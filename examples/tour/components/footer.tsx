import {Box, Spacer, Text, useApp, useBreakpoint, useHotkey} from 'platen';
import {useRouter} from 'platen/router';
import {Button, KeyHints, useTheme} from 'platen/ui';
import type {ReactNode} from 'react';
import {formatBytes, useFrameLog} from './frame-log.js';
import {stepAt, steps} from './steps.js';

const hints = [
  {keys: '←↑↓→', description: 'move'},
  {keys: 'enter', description: 'press'},
];

function LastFrame(): ReactNode {
  const {colors} = useTheme();
  const last = useFrameLog().at(-1);
  if (!last) return null;
  return (
    <Text color={colors.muted}>
      frame <Text color={colors.success}>{formatBytes(last.bytes).padStart(7)}</Text>
    </Text>
  );
}

export function Footer(): ReactNode {
  const {exit} = useApp();
  const {pathname, push} = useRouter();
  const breakpoint = useBreakpoint();
  const current = stepAt(pathname);
  const next = steps[current + 1];
  useHotkey(
    steps.map((_, index) => `${index + 1}`),
    key => push(steps[Number(key.text) - 1].href),
  );
  useHotkey('q', () => exit(), {description: breakpoint === 'sm' ? undefined : 'quit'});
  return (
    <Box paddingX={1} columnGap={1} flexShrink={0} flexWrap="wrap">
      <Button autoFocus variant="primary" onPress={() => push(next?.href ?? '/')}>
        {next ? `Next: ${next.label}` : 'Start again'}
      </Button>
      <Button onPress={() => exit()}>Quit</Button>
      {breakpoint !== 'xs' && <KeyHints marginLeft={2} hints={hints} />}
      <Spacer />
      <LastFrame />
    </Box>
  );
}
