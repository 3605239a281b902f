const smallestSize = 2048;
/** Bytes for a link that has shown no need for more. A far one gets more, as waiting costs it more. */
const restingSize = {least: 4096, perMillisecond: 128, most: 24_576};
/** With so few bytes ahead of it, a keepalive measures the link's latency alone. */
const nearlyEmpty = 256;

/** Output may queue for as long as a round trip takes, within these bounds. */
const allowedQueue = {shortest: 200, longest: 500};
const latencyLifetime = 5000;
const tripsToHalve = 2;

/**
 * How many bytes may be on their way to a client: enough to keep a fast link with a long round trip
 * busy, and too few to form a long queue on a slow one. Times are in milliseconds.
 */
export class SendWindow {
  #size = restingSize.most;
  #sizedAt = -Infinity;
  /** A link is taken to be far until it has been measured. */
  #latency = 300;
  #latencyAt = 0;
  #isLate = false;

  /** Room that goes unused is given back, since the link may be slower when it is next needed. */
  size(now: number): number {
    const {least, perMillisecond, most} = restingSize;
    const resting = Math.min(most, least + perMillisecond * this.#latency);
    if (this.#size <= resting) return this.#size;
    const halvings = (now - this.#sizedAt) / (tripsToHalve * this.#allowedTrip);
    return Math.max(resting, this.#size / 2 ** halvings);
  }

  /** Late answers may mean a queue or a latency that has grown. Only an empty link tells which. */
  isLatencyInDoubt(now: number): boolean {
    return this.#isLate && now - this.#latencyAt > latencyLifetime;
  }

  /** A keepalive with `bytes` ahead of it has been answered, `trip` after it was sent. */
  measure(bytes: number, trip: number, now: number): void {
    if (bytes <= nearlyEmpty) {
      this.#latency = trip;
      this.#latencyAt = now;
      return;
    }
    this.#latency = Math.min(trip, this.#latency);
    this.#isLate = trip > this.#allowedTrip;
    // What the link would carry in the allowed time at this rate, but no more than twice what it has.
    const fitting = bytes * Math.min(2, this.#allowedTrip / trip);
    const size = (this.#isLate ? Math.min : Math.max)(this.size(now), fitting);
    this.#size = Math.max(smallestSize, size);
    this.#sizedAt = now;
  }

  get #allowedTrip(): number {
    const {shortest, longest} = allowedQueue;
    return this.#latency + Math.max(shortest, Math.min(this.#latency, longest));
  }
}
