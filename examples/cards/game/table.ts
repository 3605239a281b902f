// Who is at the table, and how long it waits for them. Time and chance come in as arguments.
import type {Card} from './cards.js';
import {deal, play, playDealer, turnOf} from './round.js';
import type {Move} from './rules.js';
import {
  emptyTable,
  MIN_BET,
  type Pace,
  type Player,
  SEATS,
  STARTING_CHIPS,
  type Table,
  withPlayer,
} from './state.js';

export type Action =
  | {type: 'join'; id: string; name: string}
  | {type: 'leave'; id: string}
  | {type: 'bet'; id: string; amount: number}
  | {type: 'move'; id: string; move: Move}
  /** The clock that was due then has run out. Every visitor says so, and the first counts. */
  | {type: 'timeout'; due: number; shoe: readonly Card[]; present: readonly string[]};

export const usualPace: Pace = {bets: 10_000, turn: 20_000, dealer: 600};

/** The table after an action. One that is not allowed changes nothing. */
export function act(table: Table, action: Action, now: number, pace: Pace = usualPace): Table {
  let next = apply(table, action);
  if (next === table) return table;
  if (next.players.length === 0) return emptyTable;
  if (next.phase === 'playing' && !turnOf(next)) next = {...next, phase: 'dealer'};

  const waitsFor = waitOf(next);
  if (!waitsFor) return {...next, clock: null};
  // Coming and going must not restart a clock, or a visitor could hold up the table for ever.
  const isSameWait =
    table.clock?.waitsFor === waitsFor &&
    action.type !== 'move' &&
    action.type !== 'timeout' &&
    turnOf(table)?.player.id === turnOf(next)?.player.id;
  return isSameWait ? next : {...next, clock: {waitsFor, due: now + pace[waitsFor]}};
}

export const hasFreeSeat = (table: Table): boolean =>
  table.players.filter(player => player.stake > 0).length < SEATS;

function waitOf(table: Table): keyof Pace | undefined {
  const {phase, players} = table;
  if (phase === 'dealer') return 'dealer';
  // Someone who plays alone may think for as long as they like.
  if (phase === 'playing') return players.length > 1 ? 'turn' : undefined;
  if (players.every(player => player.stake === 0)) return undefined;
  const isAnyoneDeciding = players.some(player => player.stake === 0 && !player.isAway);
  return isAnyoneDeciding && hasFreeSeat(table) ? 'bets' : 'dealer';
}

function apply(table: Table, action: Action): Table {
  switch (action.type) {
    case 'join':
      return join(table, action.id, action.name);
    case 'leave':
      return {...table, players: table.players.filter(player => player.id !== action.id)};
    case 'bet':
      return bet(table, action.id, action.amount);
    case 'move':
      return play(table, action.id, action.move);
    case 'timeout':
      return table.clock?.due === action.due ? moveOn(table, action.shoe, action.present) : table;
  }
}

function join(table: Table, id: string, name: string): Table {
  if (table.players.some(player => player.id === id)) return table;
  const fresh = {chips: STARTING_CHIPS, stake: 0, hands: [], isAway: false, wasRefilled: false};
  return {...table, players: [...table.players, {id, name, ...fresh}]};
}

function bet(table: Table, id: string, amount: number): Table {
  const player = table.players.find(one => one.id === id);
  if (table.phase !== 'betting' || player?.stake !== 0 || !hasFreeSeat(table)) return table;
  if (amount < MIN_BET || amount % MIN_BET !== 0 || amount > player.chips) return table;
  return withPlayer(table, id, {stake: amount, isAway: false, wasRefilled: false});
}

function moveOn(table: Table, shoe: readonly Card[], present: readonly string[]): Table {
  if (table.phase === 'dealer') return playDealer(table);
  const late = turnOf(table)?.player;
  if (late) {
    const hands = late.hands.map(hand => ({...hand, hasStood: true}));
    return withPlayer(table, late.id, {hands, isAway: true});
  }
  // A server that crashes cannot say that its visitors have left.
  const isHere = (player: Player): boolean => !player.isAway || present.includes(player.id);
  return deal({...table, players: table.players.filter(isHere)}, shoe);
}
