const burstSeconds = 20;

/** A token bucket for what one connection sends. */
export class InputMeter {
  /** The most that may come at once. */
  readonly burst: number;
  readonly #perMillisecond: number;
  #left: number;
  #at = performance.now();

  constructor(bytesPerSecond: number) {
    this.burst = bytesPerSecond * burstSeconds;
    this.#perMillisecond = bytesPerSecond / 1000;
    this.#left = this.burst;
  }

  /** Whether `bytes` more are within the limit. */
  take(bytes: number): boolean {
    if (this.burst === Infinity) return true;
    const now = performance.now();
    this.#left = Math.min(this.burst, this.#left + (now - this.#at) * this.#perMillisecond) - bytes;
    this.#at = now;
    return this.#left >= 0;
  }
}
