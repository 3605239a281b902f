/** A list of listeners. `subscribe` keeps its identity, as `useSyncExternalStore` wants. */
export class Signal<Values extends unknown[] = []> {
  private readonly listeners = new Set<(...values: Values) => void>();

  get isHeard(): boolean {
    return this.listeners.size > 0;
  }

  readonly subscribe = (listener: (...values: Values) => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Calls those who are listening now, and not those who begin to meanwhile. */
  emit(...values: Values): void {
    if (!this.isHeard) return;
    for (const listener of [...this.listeners]) listener(...values);
  }
}
