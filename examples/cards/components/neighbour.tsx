import {Box, Text} from 'platen';
import {useTheme} from 'platen/ui';
import type {ReactElement} from 'react';
import type {SeenPlayer} from '../game/view.js';
import {Fan} from './fan.js';
import {HandLabel} from './hand-label.js';

export const NEIGHBOUR_WIDTH = 18;

type Props = {
  readonly player: SeenPlayer;
  /** Puts everything on one line, for a narrow window. */
  readonly isCompact?: boolean;
};

/** Another player's place at the table. */
export function Neighbour({player, isCompact = false}: Props): ReactElement {
  const {colors} = useTheme();
  const {name, chips, stake, isAway} = player;
  const hands = stake > 0 ? [] : player.hands;
  const room = {width: NEIGHBOUR_WIDTH, height: isCompact || hands.length > 1 ? 1 : 3};
  const flow = isCompact ? ({columnGap: 1, flexWrap: 'wrap'} as const) : undefined;
  return (
    <Box flexDirection={isCompact ? 'row' : 'column'} flexShrink={0} {...flow}>
      <Box gap={1} maxWidth={NEIGHBOUR_WIDTH}>
        <Text bold wrap="truncate">
          {name}
        </Text>
        <Box flexShrink={0}>
          <Text color={colors.accent}>● {chips}</Text>
        </Box>
      </Box>
      {hands.map((hand, index) => (
        <Box key={index} flexDirection={isCompact ? 'row' : 'column'} {...flow}>
          <Fan cards={hand.cards} room={room} />
          <HandLabel hand={hand} />
        </Box>
      ))}
      {hands.length === 0 && (
        <Text color={colors.muted}>
          {stake > 0 ? `bets ${stake}` : isAway ? 'sitting out' : 'no bet yet'}
        </Text>
      )}
    </Box>
  );
}
