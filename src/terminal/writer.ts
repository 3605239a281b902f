import {setImmediate as nextTurn} from 'node:timers/promises';
import type {OutputStream} from './streams.js';

type WriterEvents = {
  /** The stream has taken everything written so far. */
  drained(): void;
  closed(): void;
};

/** Writes to a stream past any interception, and knows when it is backed up or gone. */
export class Writer {
  private readonly writeToStream: (text: string, done?: () => void) => boolean;
  private unfinished = 0;
  private isWaiting = false;
  private isClosed = false;
  private readonly waiters: (() => void)[] = [];

  constructor(
    private readonly stream: OutputStream,
    private readonly events: WriterEvents,
  ) {
    this.writeToStream = stream.write.bind(stream);
    stream.on?.('error', this.onClose);
    stream.on?.('close', this.onClose);
    stream.on?.('drain', this.onDrain);
  }

  get isBackedUp(): boolean {
    return this.isWaiting;
  }

  write(text: string): void {
    const {stream} = this;
    if (this.isClosed || stream.destroyed || stream.writableEnded) return;
    this.unfinished++;
    const hasRoom = this.writeToStream(text, this.onWritten);
    // Stand-ins for streams may never call back, so only a sign of a backlog is waited on.
    const hasBacklog =
      stream.writableLength === undefined ? hasRoom === false : stream.writableLength > 0;
    this.isWaiting = hasBacklog && this.unfinished > 0;
  }

  /** Resolves when the stream has taken everything written so far, or has gone. */
  flushed(): Promise<void> {
    if (!this.isWaiting) return Promise.resolve();
    return new Promise(resolve => this.waiters.push(resolve));
  }

  /** Stops listening, once the last write can no longer fail. */
  async dispose(): Promise<void> {
    await this.flushed();
    // A failed write is reported on a later tick. Jest's fake timers hold ticks back, but not turns.
    await Promise.race([new Promise(resolve => process.nextTick(resolve)), nextTurn()]);
    this.stream.off?.('error', this.onClose);
    this.stream.off?.('close', this.onClose);
    this.stream.off?.('drain', this.onDrain);
  }

  private readonly onWritten = (): void => {
    if (--this.unfinished === 0) this.onDrain();
  };

  private readonly onDrain = (): void => {
    if (!this.isWaiting) return;
    this.release();
    this.events.drained();
  };

  private readonly onClose = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    this.release();
    this.events.closed();
  };

  private release(): void {
    this.isWaiting = false;
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
