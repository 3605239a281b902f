import type {Frames} from '../root/frames.js';

/** `waiting` is for something to be mounted. */
export type Progress = 'waiting' | 'moved' | 'there';

/**
 * A scroll to something that may not be mounted. Mounting it, and then what lies round it, changes heights,
 * so it is tried after each layout, until the frame in which it first gets there has been drawn.
 */
export class Errand {
  private attempt: (() => Progress) | undefined;
  private arrival: number | undefined;

  constructor(private readonly frames: Frames) {}

  get isUnderWay(): boolean {
    return this.attempt !== undefined && (this.arrival ?? this.frames.count) === this.frames.count;
  }

  start(attempt: (() => Progress) | undefined): void {
    [this.attempt, this.arrival] = [attempt, undefined];
  }

  /** Call it after each layout. */
  pursue(): void {
    if (!this.isUnderWay) this.attempt = undefined;
    const progress = this.attempt?.();
    if (progress === undefined || progress === 'waiting') return;
    this.arrival = this.frames.count;
    if (progress === 'moved') this.frames.measureAgain();
  }
}
