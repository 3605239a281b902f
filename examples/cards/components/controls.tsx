import {Box, Text, useAnimation, useHotkey} from 'platen';
import {Button, useTheme} from 'platen/ui';
import {type ReactElement, useState} from 'react';
import type {Move} from '../game/rules.js';
import {MIN_BET} from '../game/state.js';
import type {View} from '../game/view.js';
import type {Seat} from './use-table.js';

const moves: ReadonlyArray<{move: Move; key: string; label: string}> = [
  {move: 'hit', key: 'h', label: 'Hit'},
  {move: 'stand', key: 's', label: 'Stand'},
  {move: 'double', key: 'd', label: 'Double'},
  {move: 'split', key: 'p', label: 'Split'},
];

function MoveButton({seat, move, hotkey, label}: MoveButtonProps): ReactElement {
  const isLegal = seat.view.moves.includes(move);
  const make = (): void => seat.move(move);
  useHotkey(hotkey, make, {description: move, isActive: isLegal});
  return (
    <Button autoFocus={move === 'hit'} disabled={!isLegal} onPress={make}>
      {label}
    </Button>
  );
}

type MoveButtonProps = {seat: Seat; move: Move; hotkey: string; label: string};
type BettingProps = {amount: number; onChange: (amount: number) => void; onBet: () => void};

function Betting({amount, onChange, onBet}: BettingProps): ReactElement {
  const raise = (): void => onChange(amount + MIN_BET);
  const lower = (): void => onChange(amount - MIN_BET);
  useHotkey(['up', 'down'], key => (key.is('up') ? raise() : lower()), {description: 'change bet'});
  return (
    <>
      <Button aria-label="Bet less" onPress={lower}>
        -
      </Button>
      <Button autoFocus variant="primary" onPress={onBet}>
        Bet {amount}
      </Button>
      <Button aria-label="Bet more" onPress={raise}>
        +
      </Button>
    </>
  );
}

function Countdown({due}: {due: number}): ReactElement {
  const {colors} = useTheme();
  useAnimation({interval: 250});
  return <Text color={colors.warning}>{Math.max(0, Math.ceil((due - Date.now()) / 1000))}s</Text>;
}

function waitingText({phase, clock, me, others}: View): string {
  if (phase === 'dealer') return 'The dealer plays';
  const playing = others.find(player => player.hands.some(hand => hand.isInPlay));
  if (playing) return `Waiting for ${playing.name}`;
  if (!me) return 'Open this in a terminal to play';
  if (me.stake === 0) return 'Every seat is taken for this round';
  return clock?.waitsFor === 'bets' ? 'Waiting for bets' : 'Dealing';
}

/** What the viewer can do now, or what they are waiting for. */
export function Controls({seat}: {seat: Seat}): ReactElement {
  const {view} = seat;
  const [wanted, setWanted] = useState(2 * MIN_BET);
  const most = Math.floor((view.me?.chips ?? 0) / MIN_BET) * MIN_BET;
  const affordable = (amount: number): number => Math.max(MIN_BET, Math.min(most, amount));
  const amount = affordable(wanted);
  const isMyTurn = view.moves.length > 0;
  return (
    <Box justifyContent="center" columnGap={1} flexShrink={0}>
      {view.canBet && (
        <Betting
          amount={amount}
          onChange={next => setWanted(affordable(next))}
          onBet={() => seat.bet(amount)}
        />
      )}
      {isMyTurn &&
        moves.map(({key, ...one}) => <MoveButton key={key} hotkey={key} seat={seat} {...one} />)}
      {!view.canBet && !isMyTurn && <Text wrap="truncate">{waitingText(view)}</Text>}
      {view.clock && view.clock.waitsFor !== 'dealer' && <Countdown due={view.clock.due} />}
    </Box>
  );
}
