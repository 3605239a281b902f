// One round, from the deal to the payout. Each step gives a new table, and changes nothing.
import type {Card} from './cards.js';
import {
  afterMove,
  dealerDraws,
  type Hand,
  isBlackjack,
  isBust,
  isFinished,
  isNatural,
  legalMoves,
  type Move,
  outcomeOf,
  winnings,
} from './rules.js';
import {MIN_BET, type Player, STARTING_CHIPS, type Table, withPlayer} from './state.js';

type Turn = {readonly player: Player; readonly index: number; readonly moves: readonly Move[]};

/** The hand that the table is waiting for. */
export function turnOf(table: Table): Turn | undefined {
  if (table.phase !== 'playing') return undefined;
  for (const player of table.players) {
    const {hands, chips} = player;
    const index = hands.findIndex(hand => !isFinished(hand));
    if (index >= 0) return {player, index, moves: legalMoves(hands[index], chips, hands.length)};
  }
  return undefined;
}

/** Deals one card to each player who has bet and one to the dealer, and then goes round again. */
export function deal(table: Table, shoe: readonly Card[]): Table {
  const seated = table.players.filter(player => player.stake > 0);
  const lap = seated.length + 1;
  const cardsAt = (seat: number): Card[] => [shoe[seat], shoe[seat + lap]];
  const players = table.players.map((player): Player => {
    const {stake, chips} = player;
    if (stake === 0) return {...player, hands: [], isAway: true};
    const cards = cardsAt(seated.indexOf(player));
    const hands = [{cards, bet: stake, isSplit: false, hasStood: false}];
    return {...player, hands, chips: chips - stake, stake: 0};
  });
  const dealer = cardsAt(seated.length);
  // The dealer peeks, so nobody doubles or splits into a blackjack.
  const phase = isNatural(dealer) ? 'dealer' : 'playing';
  return {...table, phase, players, dealer, shoe: shoe.slice(lap * 2), round: table.round + 1};
}

/** Makes a move, if it is this player's turn and the move is legal. */
export function play(table: Table, id: string, move: Move): Table {
  const turn = turnOf(table);
  if (turn?.player.id !== id || !turn.moves.includes(move)) return table;
  const {player, index} = turn;
  const hand = player.hands[index];
  let drawn = 0;
  const played = afterMove(hand, move, () => table.shoe[drawn++]);
  const raise = move === 'double' || move === 'split' ? hand.bet : 0;
  return withPlayer({...table, shoe: table.shoe.slice(drawn)}, id, {
    hands: player.hands.toSpliced(index, 1, ...played),
    chips: player.chips - raise,
    isAway: false,
  });
}

/** The dealer takes one card, or ends the round. */
export function playDealer(table: Table): Table {
  const {dealer, shoe, players} = table;
  const isOpen = (hand: Hand): boolean => !isBust(hand.cards) && !isBlackjack(hand);
  if (dealerDraws(dealer) && players.some(player => player.hands.some(isOpen))) {
    return {...table, dealer: [...dealer, shoe[0]], shoe: shoe.slice(1)};
  }
  return {...table, phase: 'betting', shoe: [], players: players.map(one => pay(one, dealer))};
}

function pay(player: Player, dealer: readonly Card[]): Player {
  const hands = player.hands.map(hand => ({...hand, outcome: outcomeOf(hand, dealer)}));
  const chips = hands.reduce(
    (sum, {bet, outcome}) => sum + bet + winnings(bet, outcome),
    player.chips,
  );
  const isBroke = chips < MIN_BET;
  return {...player, hands, chips: isBroke ? STARTING_CHIPS : chips, wasRefilled: isBroke};
}
