import {isAbsolute} from 'node:path';
import {fileURLToPath} from 'node:url';

const MAX_LINE_LENGTH = 200;

export type Frame = {
  /** The function's name, or empty. */
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
};

export type SourceLine = {
  /** Padded to the width of the others. */
  readonly number: string;
  readonly code: string;
  readonly isFault: boolean;
};

/** The stack's frames in the app's own code. */
export function framesOf({stack = ''}: Error): Frame[] {
  const matches = stack.matchAll(/^\s+at (?:async )?(?:(.+?) \()?(.+?):(\d+):(\d+)\)?$/gm);
  return Array.from(matches, ([, name = '', place, line, column]) => ({
    name,
    path: place.startsWith('file:///') ? fileURLToPath(place) : place,
    line: Number(line),
    column: Number(column),
  })).filter(({path}) => isAbsolute(path) && !/[\\/]node_modules[\\/]/.test(path));
}

/** A line of a file, with up to `context` lines on each side. */
export function linesAround(
  {path, line}: Pick<Frame, 'path' | 'line'>,
  context: number,
  read: (path: string) => string,
): SourceLine[] {
  let source: string[];
  try {
    source = read(path).trimEnd().split(/\r?\n/);
  } catch {
    // The code may have come from memory, or from another machine.
    return [];
  }
  const first = Math.max(1, line - context);
  const shown = source.slice(first - 1, line + context);
  const digits = `${first + shown.length - 1}`.length;
  return shown.map((code, index) => ({
    number: `${first + index}`.padStart(digits),
    code: code.slice(0, MAX_LINE_LENGTH).replaceAll('\t', '  '),
    isFault: first + index === line,
  }));
}
