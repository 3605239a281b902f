import {inMicrotask} from '../../reconciler/host/microtask.js';

type Paced = {
  canDraw(): boolean;
  draw(): void;
};

/**
 * Decides when to draw. The first change after a quiet spell is drawn at once, and later ones are
 * merged. Nothing is queued while the stream is backed up, and an idle root holds no timer.
 */
export class Pacer {
  /** Whether a frame has been asked for and not drawn yet. */
  isPending = false;
  private isTickQueued = false;
  private lastDraw = Number.NEGATIVE_INFINITY;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly interval: number,
    private readonly target: Paced,
  ) {}

  /** Asks for a frame. It waits a microtask, so that layout effects can first correct the tree. */
  request(): void {
    this.isPending = true;
    if (this.isTickQueued || this.timer) return;
    this.isTickQueued = true;
    inMicrotask(this.queuedTick);
  }

  /** Draws the frame that was asked for, if its time has come. */
  tick(): void {
    if (!this.isPending || this.timer || !this.target.canDraw()) return;
    const wait = this.interval > 0 ? this.lastDraw + this.interval - performance.now() : 0;
    // A test that turns to fake timers sets the clock back.
    if (wait > 0) this.timer = setTimeout(this.timedTick, Math.min(wait, this.interval));
    else this.flush();
  }

  /** Draws the frame that was asked for, now. */
  flush(): void {
    if (!this.isPending) return;
    this.cancel();
    if (this.interval > 0) this.lastDraw = performance.now();
    this.target.draw();
  }

  cancel(): void {
    this.isPending = false;
    if (this.timer) clearTimeout(this.timer);
    this.timer = undefined;
  }

  private readonly queuedTick = (): void => {
    this.isTickQueued = false;
    this.tick();
  };

  private readonly timedTick = (): void => {
    this.timer = undefined;
    if (this.target.canDraw()) this.flush();
  };
}
