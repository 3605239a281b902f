// What hands are worth, what may be done with them, and what they pay.
import {type Card, rankOf} from './cards.js';

export type Move = 'hit' | 'stand' | 'double' | 'split';
export type Outcome = 'blackjack' | 'win' | 'push' | 'lose' | 'bust';

export type Hand = {
  readonly cards: readonly Card[];
  readonly bet: number;
  readonly isSplit: boolean;
  readonly hasStood: boolean;
  readonly outcome?: Outcome;
};

export type Score = {
  readonly total: number;
  /** Whether an ace counts as 11. */
  readonly isSoft: boolean;
};

const MOST_HANDS = 4;

function points(card: Card): number {
  const rank = rankOf(card);
  return rank === 'A' ? 1 : Number(rank) || 10;
}

export function score(cards: readonly Card[]): Score {
  const hard = cards.reduce((sum, card) => sum + points(card), 0);
  const isSoft = hard <= 11 && cards.some(card => rankOf(card) === 'A');
  return {total: isSoft ? hard + 10 : hard, isSoft};
}

export const isBust = (cards: readonly Card[]): boolean => score(cards).total > 21;

export const isNatural = (cards: readonly Card[]): boolean =>
  cards.length === 2 && score(cards).total === 21;

export const isBlackjack = (hand: Hand): boolean => !hand.isSplit && isNatural(hand.cards);

/** The dealer stands on every 17, soft ones too. */
export const dealerDraws = (cards: readonly Card[]): boolean => score(cards).total < 17;

export function isFinished({cards, isSplit, hasStood}: Hand): boolean {
  const isSplitAce = isSplit && rankOf(cards[0]) === 'A';
  return hasStood || isSplitAce || score(cards).total >= 21;
}

/** The moves open to a player who has these chips left and holds this many hands. */
export function legalMoves(hand: Hand, chips: number, handCount: number): Move[] {
  if (isFinished(hand)) return [];
  const moves: Move[] = ['hit', 'stand'];
  if (hand.cards.length > 2 || chips < hand.bet) return moves;
  const isPair = points(hand.cards[0]) === points(hand.cards[1]);
  return isPair && handCount < MOST_HANDS ? [...moves, 'double', 'split'] : [...moves, 'double'];
}

/** The hand, or the two hands, that a move leaves. */
export function afterMove(hand: Hand, move: Move, draw: () => Card): Hand[] {
  switch (move) {
    case 'hit':
      return [{...hand, cards: [...hand.cards, draw()]}];
    case 'stand':
      return [{...hand, hasStood: true}];
    case 'double':
      return [{...hand, cards: [...hand.cards, draw()], bet: hand.bet * 2, hasStood: true}];
    case 'split':
      return hand.cards.map(card => ({...hand, cards: [card, draw()], isSplit: true}));
  }
}

export function outcomeOf(hand: Hand, dealer: readonly Card[]): Outcome {
  if (isBust(hand.cards)) return 'bust';
  if (isNatural(dealer)) return isBlackjack(hand) ? 'push' : 'lose';
  if (isBlackjack(hand)) return 'blackjack';
  if (isBust(dealer)) return 'win';
  const lead = score(hand.cards).total - score(dealer).total;
  return lead === 0 ? 'push' : lead > 0 ? 'win' : 'lose';
}

const odds: Record<Outcome, number> = {blackjack: 1.5, win: 1, push: 0, lose: -1, bust: -1};

/** What a bet gains, or below zero what it loses. */
export const winnings = (bet: number, outcome: Outcome): number => bet * odds[outcome];
