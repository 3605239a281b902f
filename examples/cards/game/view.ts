// What one player may know. Components are given only this, so they cannot draw a secret.
import type {Card} from './cards.js';
import {turnOf} from './round.js';
import {
  type Hand,
  isBlackjack,
  isBust,
  type Move,
  type Outcome,
  type Score,
  score,
} from './rules.js';
import type {Clock, Player, Table} from './state.js';
import {hasFreeSeat} from './table.js';

/** `null` is a card that lies face down. */
export type SeenCard = Card | null;

export type SeenHand = {
  readonly cards: readonly SeenCard[];
  /** Known once every card is. */
  readonly score?: Score;
  readonly bet: number;
  readonly outcome?: Outcome;
  readonly isInPlay: boolean;
};

export type SeenPlayer = Omit<Player, 'hands'> & {readonly hands: readonly SeenHand[]};

export type View = {
  readonly phase: Table['phase'];
  readonly clock: Clock | null;
  readonly dealer: Pick<SeenHand, 'cards' | 'score'>;
  /** Missing until the viewer has joined. */
  readonly me?: SeenPlayer;
  readonly others: readonly SeenPlayer[];
  readonly moves: readonly Move[];
  readonly canBet: boolean;
};

/** As in a hand-held game, a player's first two cards lie face down unless these turn them up. */
const isTurnedUp = (hand: Hand): boolean => hand.isSplit || isBlackjack(hand) || isBust(hand.cards);

const faceUp = (cards: readonly Card[]): View['dealer'] => ({cards, score: score(cards)});

export function viewFor(table: Table, id: string): View {
  const {phase, clock, dealer} = table;
  const turn = turnOf(table);
  const players = table.players.map(player => ({
    ...player,
    hands: player.hands.map((hand, index): SeenHand => {
      const isSecret = phase === 'playing' && player.id !== id && !isTurnedUp(hand);
      return {
        ...(isSecret ? {cards: [null, null, ...hand.cards.slice(2)]} : faceUp(hand.cards)),
        bet: hand.bet,
        outcome: hand.outcome,
        isInPlay: turn?.player === player && turn.index === index,
      };
    }),
  }));
  const me = players.find(player => player.id === id);
  return {
    phase,
    clock,
    dealer: phase === 'playing' ? {cards: [dealer[0], null]} : faceUp(dealer),
    me,
    others: players.filter(player => player !== me),
    moves: turn?.player.id === id ? turn.moves : [],
    canBet: phase === 'betting' && me?.stake === 0 && hasFreeSeat(table),
  };
}
