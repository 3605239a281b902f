import type {Display} from './display.js';
import type {RootOptions} from './options.js';
import type {TerminalInput} from './terminal-input.js';

/** The terminal, lent out. `await using` gives it back at the end of the scope. */
export type TerminalSuspension = {
  readonly resume: () => Promise<void>;
  readonly [Symbol.asyncDispose]: () => Promise<void>;
};

/** Lends the terminal to another program: for as long as a callback runs, or until `resume`. */
export type SuspendTerminal = {
  (callback: () => void | Promise<void>): Promise<void>;
  (): Promise<TerminalSuspension>;
};

/** Lends a root's terminal to a child process or the shell, and takes it back. */
export class Suspension {
  isLent = false;
  private isRecovering = false;
  private takeSignalsBack: (() => void) | undefined;

  constructor(
    private readonly display: Display,
    private readonly input: TerminalInput,
    private readonly options: Pick<RootOptions, 'host' | 'onSuspend'>,
    private readonly drawNow: () => void,
  ) {}

  readonly suspendTerminal = (async (callback?: () => void | Promise<void>) => {
    const suspension = await this.lend();
    if (!callback) return suspension;
    try {
      await callback();
    } finally {
      await suspension.resume();
    }
    return undefined;
  }) as SuspendTerminal;

  /** Ctrl+Z: the shell has the terminal until it continues the process. */
  stopProcess(): void {
    const wasLent = this.isLent;
    if (!wasLent) void this.release();
    this.options.host?.jobControl?.stop();
    if (!wasLent) void this.reclaim();
  }

  /** After a stop that gave no warning. The shell may have changed any mode, and the screen. */
  recover(hasShellWritten: boolean, requestFrame: () => void): void {
    if (this.isLent || this.isRecovering) return;
    this.isRecovering = true;
    const {host} = this.options;
    // Nothing may be drawn while the shell has the terminal.
    const isBehind = this.input.needsForeground && host?.ownTerminal?.isInForeground() === false;
    if (isBehind) this.display.live?.abandon();
    const proceed = (): void => {
      this.isRecovering = false;
      this.input.recover();
      if (isBehind) this.display.live?.resume();
      else this.display.live?.recover(hasShellWritten);
      // Not at once: the window's size is read next.
      requestFrame();
    };
    // The SIGTERM of a `kill` may be heard after its SIGCONT.
    host?.jobControl?.afterStop(proceed, () => this.input.needsForeground);
  }

  /** Gives the process its signals back. The app may end while the terminal is lent. */
  end(): void {
    this.takeSignalsBack?.();
    this.takeSignalsBack = undefined;
  }

  private async lend(): Promise<TerminalSuspension> {
    if (this.isLent) {
      throw new Error('The terminal is already suspended. Resume it before suspending it again.');
    }
    this.options.onSuspend?.();
    this.display.live?.clear();
    const released = this.release();
    this.takeSignalsBack = this.options.host?.lendSignals?.();
    await Promise.all([released, this.display.writer.flushed()]);
    let reclaimed: Promise<void> | undefined;
    const resume = async (): Promise<void> => {
      if (!reclaimed) this.end();
      reclaimed ??= this.reclaim();
      await reclaimed;
      await this.display.writer.flushed();
    };
    return {resume, [Symbol.asyncDispose]: resume};
  }

  private release(): Promise<void> {
    this.isLent = true;
    this.display.live?.suspend();
    return this.input.suspend();
  }

  /** At once, unless the job is now in the background. */
  private reclaim(): Promise<void> {
    return new Promise(resolve => {
      const proceed = (): void => {
        this.isLent = false;
        this.input.resume();
        this.display.live?.resume();
        this.drawNow();
        resolve();
      };
      const jobControl = this.display.live && this.options.host?.jobControl;
      if (jobControl) jobControl.afterStop(proceed, () => this.input.needsForeground);
      else proceed();
    });
  }
}
