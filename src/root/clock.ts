type Subscriber = {
  readonly interval: number;
  readonly start: number;
  readonly tick: (time: number) => void;
  due: number;
};

/** The one timer behind all of a root's animations. It stops when the last one does. */
export class Clock {
  private readonly subscribers = new Set<Subscriber>();
  private timer: NodeJS.Timeout | undefined;
  private lastTick = Number.NEGATIVE_INFINITY;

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
    const start = performance.now();
    const subscriber = {interval, start, tick, due: start + interval};
    this.subscribers.add(subscriber);
    this.schedule();
    return () => {
      this.subscribers.delete(subscriber);
      this.schedule();
    };
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.subscribers.size === 0) return;
    let next = Number.POSITIVE_INFINITY;
    for (const {due} of this.subscribers) next = Math.min(next, due);
    const wait = Math.max(next, this.lastTick + this.spacing) - performance.now();
    this.timer = setTimeout(() => this.whenFree(this.fire), Math.max(0, Math.ceil(wait)));
  }

  private readonly fire = (): void => {
    const now = performance.now();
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
