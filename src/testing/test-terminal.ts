import {EventEmitter} from 'node:events';
import {Writable} from 'node:stream';
import type {Point} from '../../layout/rect.js';
import {CellGrid} from '../../reconciler/screen/cell-grid.js';
import type {RenderOptions} from '../root/options.js';
import {printedPart} from '../root/output/foreign-text.js';
import {Root} from '../root/root.js';
import type {Session} from '../session/session.js';
import type {ColorScheme} from '../terminal/facts.js';
import {type Modes, RESTORED} from '../terminal/modes.js';
import {queryAttributes, queryCursor} from '../terminal/questions.js';
import type {InputStream, WindowSize} from '../terminal/streams.js';
import {checkTraits, encodeScheme, repliesTo, type TerminalTraits} from './played-terminal.js';

const testSession: Session = {
  id: 'test',
  user: 'test',
  terminal: 'xterm-256color',
  language: undefined,
  isRemote: false,
};

/** A root on streams that lead nowhere, with a copy of the last frame that it drew. */
export class TestTerminal {
  readonly root: Root;
  screen = new CellGrid(0, 0);
  cursor: Point | undefined;
  /** Static output and the app's own writes, as plain text. */
  printed = '';
  failure: {readonly error: unknown} | undefined;
  readonly notifications: {message: string; title: string | undefined}[] = [];
  private readonly stdin = Object.assign(new EventEmitter(), {isTTY: true});
  private readonly stdout: Writable & {columns: number; rows: number};

  constructor(
    size: WindowSize,
    options: RenderOptions,
    session: Partial<Session> | undefined,
    private traits: TerminalTraits,
  ) {
    checkTraits(traits);
    const write = (output: string, _encoding: string, done: () => void): void => {
      // The frame begins on the window's first row.
      if (output === queryCursor)
        this.send(`\x1b[${(this.root.display.live?.cursorRow ?? 0) + 1};1R`);
      else if (output.endsWith(queryAttributes)) this.send(repliesTo(output, this.traits));
      done();
    };
    this.stdout = Object.assign(new Writable({decodeStrings: false, write}), size, {isTTY: true});
    this.root = new Root({
      ...options,
      colorDepth: options.colorDepth ?? 24,
      stdin: this.stdin as unknown as InputStream,
      stdout: this.stdout,
      stderr: this.stdout,
      // That vouches for styled underlines, so the first frame has them.
      env: {COLORTERM: 'truecolor'},
      session: {...testSession, ...session},
      maxFps: Number.POSITIVE_INFINITY,
      describeError: error => {
        this.failure = {error};
        return '';
      },
    });
    this.root.frames.drawn.subscribe(() => this.copyFrame());
    this.root.display.notified.subscribe(notification => this.notifications.push(notification));
    this.root.display.printed.subscribe(text => {
      this.printed += printedPart(text);
    });
  }

  get modes(): Modes {
    return this.root.display.live?.modes ?? RESTORED;
  }

  send(bytes: string): void {
    this.stdin.emit('data', bytes);
  }

  setColorScheme(colorScheme: ColorScheme): void {
    checkTraits({colorScheme});
    this.traits = {...this.traits, colorScheme, colors: undefined};
    if (this.modes.isSchemeReported) this.send(encodeScheme(colorScheme));
  }

  resize(size: WindowSize): void {
    Object.assign(this.stdout, size).emit('resize');
  }

  private copyFrame(): void {
    const {tree, display, interaction} = this.root;
    const picture = display.view.picture(tree.root);
    this.screen = new CellGrid(tree.columns, picture.height);
    picture.paint(this.screen, 0, 0, picture.height);
    this.cursor = interaction.caret;
  }
}
