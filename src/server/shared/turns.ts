import type {Turn} from './link.js';

type Place = Turn & {begin(): void; timer?: NodeJS.Timeout};

/** For each key, the writers that have lost a race for it, who now write in order of arrival. */
export class Turns {
  readonly #queues = new Map<string, Place[]>();

  allows(key: string, writer: string): boolean {
    return (this.#queues.get(key)?.[0].writer ?? writer) === writer;
  }

  wait(turn: Turn): Promise<void> {
    return new Promise(begin => {
      const queue = this.#queues.get(turn.key) ?? [];
      this.#queues.set(turn.key, queue);
      if (queue.push({...turn, begin}) === 1) this.#begin(queue[0]);
    });
  }

  /** Passes the turn on, if it is this writer's. */
  end(key: string, writer: string): void {
    const queue = this.#queues.get(key);
    if (queue?.[0].writer !== writer) return;
    clearTimeout(queue.shift()?.timer);
    if (queue.length > 0) this.#begin(queue[0]);
    else this.#queues.delete(key);
  }

  #begin(place: Place): void {
    place.timer = setTimeout(() => this.end(place.key, place.writer), place.lease).unref();
    place.begin();
  }
}
