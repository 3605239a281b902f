import type {Limits, Refusal} from '../limits.js';
import {addressGroup} from './address.js';

export type Place = 'connection' | 'session';

/** Counts who is in. With several workers there is one, and they reach it by message. */
export type Gate = {
  /** Takes a place, or names the limit in the way. */
  enter(place: Place, address: string): Promise<Refusal | undefined>;
  leave(place: Place, address: string): void;
};

const minute = 60_000;

/** Room for connections that hold no session: those logging in, or about to be told "full". */
const withSpare = (sessions: number, least: number): number => sessions + Math.max(sessions, least);

class Tally {
  total = 0;
  readonly #counts = new Map<string, number>();

  of(group: string): number {
    return this.#counts.get(group) ?? 0;
  }

  add(group: string, change: 1 | -1): void {
    const count = this.of(group) + change;
    this.total += change;
    if (count === 0) this.#counts.delete(group);
    else this.#counts.set(group, count);
  }
}

export class LocalGate implements Gate {
  readonly #limits: Limits;
  readonly #tallies = {connection: new Tally(), session: new Tally()};
  /** When each address connected in the last minute, with the longest silent address first. */
  readonly #arrivals = new Map<string, number[]>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  count(place: Place): number {
    return this.#tallies[place].total;
  }

  async enter(place: Place, address: string): Promise<Refusal | undefined> {
    const group = addressGroup(address);
    const tally = this.#tallies[place];
    const {sessions, sessionsPerAddress} = this.#limits;
    const isSession = place === 'session';

    if (tally.of(group) >= (isSession ? sessionsPerAddress : withSpare(sessionsPerAddress, 10))) {
      return 'sessionsPerAddress';
    }
    if (tally.total >= (isSession ? sessions : withSpare(sessions, 100))) return 'sessions';
    if (!isSession && !this.#arrive(group)) return 'connectionsPerMinute';
    tally.add(group, 1);
    return undefined;
  }

  leave(place: Place, address: string): void {
    this.#tallies[place].add(addressGroup(address), -1);
  }

  #arrive(group: string): boolean {
    const limit = this.#limits.connectionsPerMinute;
    if (limit === Infinity) return true;
    const now = performance.now();
    for (const [other, times] of this.#arrivals) {
      if (times[times.length - 1] > now - minute) break;
      this.#arrivals.delete(other);
    }

    const times = this.#arrivals.get(group) ?? [];
    while (times[0] <= now - minute) times.shift();
    if (times.length >= limit) return false;
    times.push(now);
    this.#arrivals.delete(group);
    this.#arrivals.set(group, times);
    return true;
  }
}
