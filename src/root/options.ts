import type {Breakpoints} from '../../layout/breakpoints.js';
import type {ColorDepth} from '../../layout/text/color.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import type {KittyKeyboardOptions} from '../input/kitty.js';
import type {Session} from '../session/session.js';
import type {Host} from '../terminal/host.js';
import type {Environment, InputStream, OutputStream} from '../terminal/streams.js';

/** What one frame cost. */
export type RenderMetrics = {
  /** Milliseconds spent on layout, paint and diff. */
  renderTime: number;
  /** Bytes written to the terminal. */
  bytes: number;
};

/** Options that decide how a tree looks, wherever it is shown. */
export type DisplayOptions = {
  /** The widths at which the grid's breakpoints begin. @default {sm: 60, md: 90, lg: 120} */
  breakpoints?: Partial<Breakpoints>;
  /** Bits of colour to use, in place of what the environment says. */
  colorDepth?: ColorDepth;
  /** The cells that the terminal gives to characters such as `○` and `→`. @default 1 */
  ambiguousWidth?: AmbiguousWidth;
};

export type RenderOptions = DisplayOptions & {
  /** Where the app is drawn. @default process.stdout */
  stdout?: NodeJS.WritableStream;
  /** Where keys come from. @default process.stdin */
  stdin?: NodeJS.ReadableStream;
  /** Where `useStderr` and `console.error` write. @default process.stderr */
  stderr?: NodeJS.WritableStream;
  /** Takes the alternate screen, makes the root as tall as it, and runs until exit. @default false */
  fullscreen?: boolean;
  /** Takes the alternate screen, and keeps the root's natural height. @default false */
  alternateScreen?: boolean;
  /**
   * Whether frames replace each other. If not, static output is written as it comes and the last
   * frame at exit. By default, true for a terminal outside CI.
   */
  interactive?: boolean;
  /** Writes every frame whole, after the one before, with no cursor movement. @default false */
  debug?: boolean;
  /** Exits on Ctrl+C. @default true */
  exitOnCtrlC?: boolean;
  /** Suspends the process on Ctrl+Z, with the terminal restored until `fg`. @default false */
  suspendOnCtrlZ?: boolean;
  /** Keeps `console` and stderr output clear of the frame. @default true */
  patchConsole?: boolean;
  /** The most frames a second. `Infinity` draws every change. @default 60 */
  maxFps?: number;
  /** Accepted for Ink's sake. Rendering is always incremental, cell by cell. */
  incrementalRendering?: boolean;
  /** Lets React schedule `render` and `rerender`, rather than finish them at once. @default false */
  concurrent?: boolean;
  /** Called after each frame. */
  onRender?: (metrics: RenderMetrics) => void;
  /** Writes text for a screen reader. By default, true if `INK_SCREEN_READER` is `true`. */
  isScreenReaderEnabled?: boolean;
  /** Turns on the kitty keyboard protocol, which tells apart keys such as Shift+Enter. */
  kittyKeyboard?: KittyKeyboardOptions;
  /**
   * Whether the mouse is reported while something mounted has a use for it. That takes away the
   * terminal's own scrolling, so inline it is off unless this is true or `useMouse` is called.
   */
  mouse?: boolean;
  /** The rows that one notch of the wheel scrolls. A shorter view moves by its height. @default 3 */
  wheelStep?: number;
  /** Whether an arrow key at the edge takes focus round to the other side. @default false */
  focusWrap?: boolean;
  /** The milliseconds for which a lone ESC may still become a longer sequence. @default 20 */
  escapeTimeout?: number;
};

/** All that a root knows of its terminal. It reads nothing from the process. */
export type RootOptions = Omit<RenderOptions, 'stdout' | 'stdin' | 'stderr'> & {
  stdout: OutputStream;
  stdin: InputStream;
  stderr: OutputStream;
  /** The environment at the terminal's end. */
  env: Environment;
  session: Session;
  /** Absent for a remote terminal, whose root must leave the process alone. */
  host?: Host;
  /** What the terminal shows when the app fails. By default, the error with its source and stack. */
  describeError?: (error: unknown) => string;
  /** Takes errors thrown by input handlers, which otherwise end the app. */
  onHandlerError?: (error: unknown) => void;
  /** Called when the app lends the terminal out. */
  onSuspend?: () => void;
  /** Where the output is text for a script, undoes the wrapping of lines that stand alone. */
  joinsWrappedLines?: boolean;
};
