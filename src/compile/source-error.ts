import {relative, sep} from 'node:path';
import {AppError} from '../router/app-error.js';

export type SourcePlace = {
  /** Absolute. */
  readonly path: string;
  /** From 1, as are columns. */
  readonly line: number;
  readonly column?: number;
};

/** A fault at a known line of a user's file. */
export class SourceError extends AppError {
  constructor(
    reason: string,
    readonly place: SourcePlace,
  ) {
    super(`${describePlace(place)}: ${reason}`);
    // Error screens show the first frame, and the useful one is the user's line, not the compiler's.
    const {path, line, column = 1} = place;
    this.stack = `${this.name}: ${this.message}\n    at ${path}:${line}:${column}`;
  }
}

/** A path as the user would type it from where they stand. */
export function displayPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, '/') || '.';
}

export function describePlace({path, line, column}: SourcePlace): string {
  return [displayPath(path), line, column].filter(Boolean).join(':');
}
