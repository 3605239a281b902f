// All that the house knows. It is plain JSON, so that `useShared` can hold it.
import type {Card} from './cards.js';
import type {Hand} from './rules.js';

export const SEATS = 5;
export const STARTING_CHIPS = 500;
/** Every bet is a multiple of this, so 3 to 2 is always a whole number of chips. */
export const MIN_BET = 10;

export type Player = {
  readonly id: string;
  readonly name: string;
  readonly chips: number;
  /** The bet for the next deal, or 0. */
  readonly stake: number;
  /** They stay on the table after a round, until the next deal. */
  readonly hands: readonly Hand[];
  /** They missed a deal or a turn, so the next deal does not wait for them. */
  readonly isAway: boolean;
  /** The last round took all their chips, and the house gave them more. */
  readonly wasRefilled: boolean;
};

/** The milliseconds that the table allows for each thing that it waits for. */
export type Pace = {readonly bets: number; readonly turn: number; readonly dealer: number};

export type Clock = {
  readonly waitsFor: keyof Pace;
  /** When the table moves on, as from `Date.now()`. */
  readonly due: number;
};

export type Table = {
  readonly phase: 'betting' | 'playing' | 'dealer';
  /** How many have been dealt. */
  readonly round: number;
  readonly players: readonly Player[];
  readonly dealer: readonly Card[];
  readonly shoe: readonly Card[];
  readonly clock: Clock | null;
};

export const emptyTable: Table = {
  phase: 'betting',
  round: 0,
  players: [],
  dealer: [],
  shoe: [],
  clock: null,
};

export function withPlayer(table: Table, id: string, change: Partial<Player>): Table {
  const players = table.players.map(player => (player.id === id ? {...player, ...change} : player));
  return {...table, players};
}
