import {Text} from 'platen';
import {Badge, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';
import {type Outcome, type Score, winnings} from '../game/rules.js';
import type {SeenHand} from '../game/view.js';

const variants = {
  blackjack: 'accent',
  win: 'success',
  push: 'muted',
  lose: 'danger',
  bust: 'danger',
} as const;

export const scoreText = ({total, isSoft}: Score): string =>
  isSoft && total < 21 ? `soft ${total}` : String(total);

function resultText(bet: number, outcome: Outcome): string {
  const gain = winnings(bet, outcome);
  return gain === 0 ? outcome : `${outcome} ${gain > 0 ? '+' : ''}${gain}`;
}

/** A hand's total, and its bet or how that turned out. */
export function HandLabel({hand}: {hand: SeenHand}): ReactElement {
  const {colors} = useTheme();
  const {score, bet, outcome, isInPlay} = hand;
  return (
    <Text wrap="wrap-trim">
      {isInPlay && <Text color={colors.accent}>▸ </Text>}
      {score && (
        <Text bold color={isInPlay ? colors.accent : score.total > 21 ? colors.danger : undefined}>
          {scoreText(score)}{' '}
        </Text>
      )}
      {outcome ? (
        <Badge variant={variants[outcome]}>{resultText(bet, outcome)}</Badge>
      ) : (
        <Text color={colors.muted}>bet {bet}</Text>
      )}
    </Text>
  );
}
