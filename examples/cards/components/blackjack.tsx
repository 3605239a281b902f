import {Box, Text, useApp, useHotkey, useTerminal} from 'platen';
import {Card, type CustomTheme, KeyHints, ThemeProvider} from 'platen/ui';
import type {ReactElement} from 'react';
import {Controls} from './controls.js';
import {Felt} from './felt.js';
import {type House, useTable} from './use-table.js';

const casino = {
  name: 'casino',
  colors: {
    text: '#f4f1e4',
    background: '#0b4a2f',
    border: '#c9a24b',
    accent: '#ffd866',
    onAccent: '#0b4a2f',
    muted: '#9cc7ad',
    success: '#9cf0a8',
    warning: '#ffc27a',
    danger: '#ffa8a0',
  },
} satisfies CustomTheme;

/** The whole game, for one visitor. */
export function Blackjack(house: House): ReactElement {
  const seat = useTable(house);
  const {me, others, canBet} = seat.view;
  const {exit} = useApp();
  const {isInteractive} = useTerminal();
  useHotkey('q', () => exit(), {description: 'leave'});
  const company = others.length > 0 ? ` · ${others.length + (me ? 1 : 0)} here` : '';
  return (
    <ThemeProvider theme={casino}>
      <Card title={`Blackjack${company}`} flexGrow={1}>
        <Felt view={seat.view} />
        <Controls seat={seat} />
      </Card>
      {isInteractive && (
        <Box paddingX={1} columnGap={2} flexShrink={0} justifyContent="space-between">
          <KeyHints hints={canBet ? [{keys: 'enter', description: 'bet'}] : []} />
          <Box flexShrink={0}>
            <Text bold color={casino.colors.accent}>
              ● {me?.chips} {me?.wasRefilled ? 'new chips, on the house' : 'chips'}
            </Text>
          </Box>
        </Box>
      )}
    </ThemeProvider>
  );
}
