// The real ones, so that a test's fake timers cannot stall a wait.
import {setImmediate as nextTurn, setTimeout as pause} from 'node:timers/promises';
import type {ReactNode} from 'react';
import type {Point} from '../../layout/rect.js';
import {splitGraphemes} from '../../layout/text/graphemes.js';
import {type CursorShape, cursorShapes} from '../hooks/use-cursor-shape.js';
import {progressStates} from '../hooks/use-tab-progress.js';
import type {Modifiers} from '../input/events.js';
import type {DisplayOptions, RenderOptions} from '../root/options.js';
import type {Session} from '../session/session.js';
import type {ColorScheme} from '../terminal/facts.js';
import {type Cell, cellsOf, charactersOf, linesOf} from './cells.js';
import {encodeKey, encodeMouse, encodePaste} from './encode-input.js';
import {PageLoads} from './page-loads.js';
import {encodeFocus, type TerminalTraits} from './played-terminal.js';
import {type SvgOptions, toSvg} from './svg.js';
import {TestTerminal} from './test-terminal.js';

const POLL_MS = 5;
const now = performance.now.bind(performance);

/** A cell, or the first cell of the first place where some text shows. */
export type Target = Point | string | RegExp;

export type DriverOptions = DisplayOptions &
  Pick<
    RenderOptions,
    'exitOnCtrlC' | 'focusWrap' | 'isScreenReaderEnabled' | 'mouse' | 'wheelStep'
  > & {
    /** @default 80 */
    columns?: number;
    /** @default 24 */
    rows?: number;
    /** With `false` the app runs inline, and the screen is its whole live frame. @default true */
    fullscreen?: boolean;
    /** What `useSession` gives. */
    session?: Partial<Session>;
    /** The milliseconds after which `waitFor` gives up. @default 4000 */
    timeout?: number;
  } & TerminalTraits;

type ClickOptions = Partial<Modifiers> & {
  button?: 'left' | 'middle' | 'right';
  /** How many clicks, in quick succession: 3 is a triple click. @default 1 */
  times?: number;
};

/**
 * Uses an app as a person would. Each action goes in as a terminal's bytes, and resolves when its
 * result is on the screen. If the app throws, the action rejects with that error.
 */
export class Driver {
  readonly #terminal: TestTerminal;
  readonly #timeout: number;
  readonly #pageLoads = new PageLoads();
  /** Where the pointer is, while `mouseDown` holds the button. */
  #heldAt: Point | undefined;

  constructor({columns = 80, rows = 24, session, timeout = 4000, ...rest}: DriverOptions) {
    const {colorScheme, colors, cellSize, imageProtocols, ...options} = rest;
    const traits = {colorScheme, colors, cellSize, imageProtocols};
    this.#terminal = new TestTerminal(
      {columns, rows},
      {fullscreen: true, ...options},
      session,
      traits,
    );
    this.#timeout = timeout;
  }

  /** Presses each key in turn. They are written as for `useHotkey`: `down`, `ctrl+k`, `G`. */
  async press(...keys: string[]): Promise<void> {
    await this.#send(keys.map(encodeKey));
  }

  /** Presses keys so that they arrive in one read, as they do from a fast typist or a slow link. */
  async pressAtOnce(...keys: string[]): Promise<void> {
    await this.#send([keys.map(encodeKey).join('')]);
  }

  /** Types text a character at a time. A line end is Enter. */
  async type(text: string): Promise<void> {
    await this.#send(splitGraphemes(text.replace(/\r?\n/g, '\r')));
  }

  async paste(text: string): Promise<void> {
    await this.#settle();
    await this.#send([this.#terminal.modes.isPasteBracketed ? encodePaste(text) : text]);
  }

  async click(target: Target, options: ClickOptions = {}): Promise<void> {
    const {button = 'left', times = 1, ...held} = options;
    const at = await this.#aim(target);
    const click = [encodeMouse('down', button, at, held), encodeMouse('up', button, at, held)];
    // In one read, so that a slow machine cannot make separate clicks of them.
    await this.#sendMouse(times === 1 ? click : [click.join('').repeat(times)]);
  }

  async doubleClick(target: Target): Promise<void> {
    await this.click(target, {times: 2});
  }

  /** Holds the left button down until `mouseUp`. Meanwhile `hover` drags, and the app may change. */
  async mouseDown(target: Target): Promise<void> {
    this.#heldAt = await this.#aim(target);
    await this.#sendMouse([encodeMouse('down', 'left', this.#heldAt)]);
  }

  /** Lets go of the button where the pointer is. */
  async mouseUp(): Promise<void> {
    const at = this.#heldAt;
    if (!at) throw new Error('mouseUp(): no button is down. Call mouseDown(target) first.');
    this.#heldAt = undefined;
    await this.#sendMouse([encodeMouse('up', 'left', at)]);
  }

  /** Moves the pointer, which after `mouseDown` is a drag. */
  async hover(target: Target): Promise<void> {
    const at = await this.#aim(target);
    if (this.#heldAt) {
      this.#heldAt = at;
      await this.#sendMouse([encodeMouse('move', 'left', at)]);
    } else if (this.#terminal.modes.mouse === 'motion')
      await this.#send([encodeMouse('move', 'none', at)]);
  }

  async drag(from: Target, to: Target): Promise<void> {
    const [start, end] = [await this.#aim(from), this.find(to)];
    await this.#sendMouse([
      encodeMouse('down', 'left', start),
      encodeMouse('move', 'left', end),
      encodeMouse('up', 'left', end),
    ]);
  }

  /** Turns the wheel by some notches, over a target or else the first cell. */
  async scroll(
    direction: 'up' | 'down' | 'left' | 'right',
    {over = {x: 0, y: 0}, times = 1}: {over?: Target; times?: number} = {},
  ): Promise<void> {
    const wheel = (
      {up: 'wheelUp', down: 'wheelDown', left: 'wheelLeft', right: 'wheelRight'} as const
    )[direction];
    await this.#sendMouse(Array(times).fill(encodeMouse('down', wheel, await this.#aim(over))));
  }

  async resize(columns: number, rows: number): Promise<void> {
    this.#terminal.resize({columns, rows});
    await this.#settle();
  }

  /** Switches the terminal to its light or its dark colours, as a desktop does at dusk. */
  async setColorScheme(scheme: ColorScheme): Promise<void> {
    await this.#settle();
    this.#terminal.setColorScheme(scheme);
    await this.#settle();
  }

  /** Moves the keyboard to the terminal's window, or away from it. */
  async setWindowFocus(isFocused: boolean): Promise<void> {
    await this.#settle();
    if (this.#terminal.modes.isFocusReported) await this.#send([encodeFocus(isFocused)]);
  }

  /** Waits until some text shows or a function gives a truthy value. A failure prints the screen. */
  async waitFor(wanted: string | RegExp | (() => unknown)): Promise<void> {
    const deadline = now() + this.#timeout;
    for (let cause: unknown; ; await pause(POLL_MS)) {
      await this.#settle();
      try {
        if (typeof wanted === 'function' ? await wanted() : indexIn(this.text(), wanted) >= 0)
          return;
      } catch (error) {
        cause = error;
      }
      if (now() > deadline)
        throw this.#error(`Waited ${this.#timeout} ms for ${describe(wanted)}.`, cause);
    }
  }

  /** The cell at which a target is. It throws, with the screen, if the text is not there. */
  find(target: Target): Point {
    if (typeof target === 'object' && 'x' in target) return target;
    for (const [y, row] of charactersOf(this.#terminal.screen).entries()) {
      const index = indexIn(row.join(''), target);
      const columns = row.flatMap((text, x) => Array<number>(text.length).fill(x));
      if (index >= 0) return {x: columns[index], y};
    }
    throw this.#error(`${describe(target)} is not on the screen.`);
  }

  /** The screen's rows, without blanks at their ends or empty rows at the bottom. */
  lines(): string[] {
    return linesOf(this.#terminal.screen);
  }

  text(): string {
    return this.lines().join('\n');
  }

  /** The styled cell at a target. */
  cell(target: Target): Cell {
    const {x, y} = this.find(target);
    return this.cells()[y]?.[x] ?? {text: ' '};
  }

  /** Every styled cell, row by row. */
  cells(): Cell[][] {
    return cellsOf(this.#terminal.screen);
  }

  /** The screen as an SVG picture. */
  svg(options: SvgOptions = {}): string {
    return toSvg(this.cells(), this.cursor(), options);
  }

  /** Where the terminal's own cursor shows, if it does. */
  cursor(): Point | undefined {
    return this.#terminal.cursor;
  }

  /** All that `Static` and the app's own writes have printed, as plain text. */
  printed(): string {
    return this.#terminal.printed;
  }

  /** The window's title, if the app has set one. */
  title(): string | undefined {
    return this.#terminal.modes.title;
  }

  /** The shape that the app has given the cursor, if any. */
  cursorShape(): CursorShape | undefined {
    return cursorShapes[(this.#terminal.modes.cursorShape - 1) >> 1];
  }

  /** The progress in the terminal's tab, from 0 to 100, if it shows any. */
  tabProgress():
    | {value: number; state: 'normal' | 'error' | 'paused' | 'indeterminate'}
    | undefined {
    const [code, percent] = this.#terminal.modes.progress.split(';').map(Number);
    const states = Object.keys(progressStates) as (keyof typeof progressStates)[];
    const state = states.find(name => progressStates[name] === code);
    return state && {value: percent, state};
  }

  /** The desktop notifications so far. None reaches the real desktop. */
  notifications(): {message: string; title: string | undefined}[] {
    return [...this.#terminal.notifications];
  }

  /** The last text that was copied. The real clipboard is never touched. */
  clipboard(): Promise<string> {
    return this.#terminal.root.clipboard.read();
  }

  rerender(node: ReactNode): void {
    this.#terminal.root.render(node);
    this.#throwIfFailed();
  }

  unmount(): void {
    this.#terminal.root.exit(undefined);
  }

  /** Settles when the app has ended, with the value given to `exit`. */
  waitUntilExit(): Promise<unknown> {
    return this.#terminal.root.outcome.wait();
  }

  [Symbol.dispose](): void {
    this.unmount();
  }

  async #settle(): Promise<void> {
    const deadline = now() + this.#timeout;
    do {
      await nextTurn();
      await this.#terminal.root.waitUntilRenderFlush();
      this.#throwIfFailed();
    } while (await this.#pageLoads.finish(() => now() > deadline));
  }

  async #send(reads: readonly string[]): Promise<void> {
    await this.#settle();
    for (const read of reads) {
      this.#terminal.send(read);
      await this.#settle();
    }
  }

  async #aim(target: Target): Promise<Point> {
    await this.#settle();
    return this.find(target);
  }

  /** A terminal reports the mouse only while the app has asked it to. */
  async #sendMouse(reads: readonly string[]): Promise<void> {
    if (this.#terminal.modes.mouse !== 'off') await this.#send(reads);
  }

  #throwIfFailed(): void {
    if (this.#terminal.failure) throw this.#terminal.failure.error;
  }

  #error(message: string, cause?: unknown): Error {
    const screen = this.lines().map(line => `│${line}`);
    return new Error(
      [`${message} The screen shows:`, ...screen].join('\n'),
      cause ? {cause} : undefined,
    );
  }
}

const indexIn = (text: string, wanted: string | RegExp): number =>
  typeof wanted === 'string' ? text.indexOf(wanted) : text.search(wanted);

const describe = (wanted: unknown): string =>
  typeof wanted === 'string' ? JSON.stringify(wanted) : String(wanted);

/** Runs an app on a terminal in memory. Its first frame is there when this returns. */
export function render(node: ReactNode, options: DriverOptions = {}): Driver {
  const driver = new Driver(options);
  driver.rerender(node);
  return driver;
}
