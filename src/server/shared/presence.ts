import {randomUUID} from 'node:crypto';
import type {Gossip, Link, Visitor} from './link.js';

type Roster = {revision: number; visitors: readonly Visitor[]; missedBeats: number};

const heartbeat = 1000;
/** Counted in our own beats, not by the clock, so that a stall here buries nobody. */
const mostMissedBeats = 5;
const announceDelay = 25;

/** Who is here. Each process tells the others of its own visitors, who vanish with its heartbeat. */
export class Presence {
  readonly #id = randomUUID();
  readonly #link: Link;
  readonly #here = new Set<Visitor>();
  readonly #elsewhere = new Map<string, Roster>();
  readonly #listeners = new Set<() => void>();
  #revision = 0;
  #list: readonly Visitor[] | undefined;
  #beat: NodeJS.Timeout | undefined;
  #announcement: NodeJS.Timeout | undefined;

  constructor(link: Link) {
    this.#link = link;
  }

  start(): void {
    if (!this.#link.gossip) return;
    this.#beat = setInterval(() => this.#onBeat(), heartbeat).unref();
    this.#send({isAsking: true});
  }

  stop(): void {
    clearInterval(this.#beat);
    this.#beat = undefined;
    this.#announce();
  }

  /** The result takes the visitor off the list again. */
  join(visitor: Visitor): () => void {
    const changed = (): void => {
      this.#revision++;
      this.#announceSoon();
      this.#notify();
    };
    this.#here.add(visitor);
    changed();
    return () => {
      if (this.#here.delete(visitor)) changed();
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** In order of arrival, the same on every machine. */
  readonly list = (): readonly Visitor[] => {
    this.#list ??= Object.freeze(
      [...this.#here, ...[...this.#elsewhere.values()].flatMap(roster => roster.visitors)].sort(
        (a, b) => a.since - b.since || (a.id < b.id ? -1 : 1),
      ),
    );
    return this.#list;
  };

  receive({from, revision, visitors, isAsking}: Gossip): void {
    if (from === this.#id) return;
    if (isAsking) this.#announceSoon();
    const known = this.#elsewhere.get(from);
    if (known) known.missedBeats = 0;
    if (known?.revision === revision) return;
    if (visitors) {
      this.#elsewhere.set(from, {revision, visitors, missedBeats: 0});
      this.#notify();
    } else if (!isAsking) this.#send({isAsking: true});
  }

  #onBeat(): void {
    this.#send({});
    for (const [id, roster] of this.#elsewhere) {
      if (++roster.missedBeats <= mostMissedBeats) continue;
      this.#elsewhere.delete(id);
      this.#notify();
    }
  }

  #announceSoon(): void {
    if (this.#beat) this.#announcement ??= setTimeout(() => this.#announce(), announceDelay);
  }

  #announce(): void {
    clearTimeout(this.#announcement);
    this.#announcement = undefined;
    this.#send({visitors: [...this.#here]});
  }

  #send(news: Pick<Gossip, 'visitors' | 'isAsking'>): void {
    this.#link.gossip?.({from: this.#id, revision: this.#revision, ...news});
  }

  #notify(): void {
    this.#list = undefined;
    for (const listener of [...this.#listeners]) listener();
  }
}
