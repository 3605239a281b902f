/** Any writable stream can be the terminal. These are the parts of a TTY that Platen looks for. */
export type OutputStream = NodeJS.WritableStream & {
  isTTY?: boolean;
  columns?: number;
  rows?: number;
  destroyed?: boolean;
  writableEnded?: boolean;
  writableLength?: number;
};

export type InputStream = NodeJS.ReadableStream & {
  isTTY?: boolean;
  isRaw?: boolean;
  setRawMode?: (isOn: boolean) => unknown;
  ref?: () => unknown;
  unref?: () => unknown;
};

export type Environment = Readonly<Record<string, string | undefined>>;

/** The size of the terminal's window. */
export type WindowSize = {
  /** Its width, in cells. */
  readonly columns: number;
  /** Its height, in cells. */
  readonly rows: number;
};

const MAX_COLUMNS = 2000;
const MAX_ROWS = 1000;

const cells = (given: number | undefined, unknown: number, limit: number): number =>
  given !== undefined && given >= 1 ? Math.min(Math.floor(given), limit) : unknown;

/** A stream's size. What it does not know is asked of `fallback`. */
export function sizeOf(
  {columns, rows}: Partial<WindowSize>,
  fallback?: () => Partial<WindowSize>,
): WindowSize {
  const other = columns && rows ? undefined : fallback?.();
  return {
    columns: cells(columns || other?.columns, 80, MAX_COLUMNS),
    rows: cells(rows || other?.rows, 24, MAX_ROWS),
  };
}
