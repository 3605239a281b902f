type Subscriber = {
  readonly interval: number;
  readonly start: number;
  readonly tick: (time: number) => void;
  due: number;
};

/** Real timers count whole milliseconds, so they may fire this much early. */
const TIMER_ERROR = 2;

/** node:test's fake timers move `Date`, which they mark, and leave `performance` alone. */
const readTime = (): number => ('isMock' in Date ? Date.now() : performance.now());

/** The one timer behind all of a root's animations. It stops when the last one does. */
export class Clock {
  private readonly subscribers = new Set<Subscriber>();
  private timer: NodeJS.Timeout | undefined;
  private lastTick = Number.NEGATIVE_INFINITY;
  /** When the timer is meant to fire. */
  private deadline = 0;
  /** How far the timers have run ahead of the time, as fake ones do that leave the time alone. */
  private lead = 0;

  /**
   * Ticks are at least `spacing` apart, and `batch` renders those that fall together as one.
   * `whenFree` may put them off.
   */
  constructor(
    private readonly spacing: number,
    private readonly batch: (ticks: () => void) => void,
    private readonly whenFree: (task: () => void) => void,
  ) {}

  /** Calls `tick` with the time since now, once for each interval that frames can keep up with. */
  subscribe(interval: number, tick: (time: number) => void): () => void {
    const start = this.now();
    const subscriber = {interval, start, tick, due: start + interval};
    this.subscribers.add(subscriber);
    this.schedule();
    return () => {
      this.subscribers.delete(subscriber);
      this.schedule();
    };
  }

  private now(): number {
    return readTime() + this.lead;
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.subscribers.size === 0) return;
    let next = Number.POSITIVE_INFINITY;
    for (const {due} of this.subscribers) next = Math.min(next, due);
    this.deadline = Math.max(next, this.lastTick + this.spacing);
    this.timer = setTimeout(this.wake, Math.max(0, Math.ceil(this.deadline - this.now())));
  }

  private readonly wake = (): void => {
    const early = this.deadline - this.now();
    if (early > TIMER_ERROR) this.lead += early;
    this.whenFree(this.fire);
  };

  private readonly fire = (): void => {
    const now = this.now();
    const due = [...this.subscribers].filter(subscriber => subscriber.due <= now);
    if (due.length > 0) this.lastTick = now;
    this.batch(() => {
      for (const subscriber of due) {
        const {interval, start} = subscriber;
        subscriber.due = start + (Math.floor((now - start) / interval) + 1) * interval;
        subscriber.tick(now - start);
      }
    });
    this.schedule();
  };
}
