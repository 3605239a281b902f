import {PassThrough, Writable} from 'node:stream';
import {onTestFinished} from 'vitest';
import {createRoot} from '../../src/root/create-root.js';
import {localOptions} from '../../src/root/render.js';
import {Emulator} from './emulator.js';

/** Streams that act as a TTY, with an emulator behind them that also answers queries. */
export class FakeTerminal {
  emulator;
  writes = [];
  stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    rawModes: [],
    setRawMode(isOn) {
      // Only a real terminal has this, and Platen then treats what was typed ahead differently.
      if ('isRaw' in this) this.isRaw = isOn;
      this.rawModes.push(isOn);
    },
  });
  stdout;
  stderr;

  constructor(columns = 40, rows = 10) {
    this.emulator = new Emulator(columns, rows);
    this.emulator.terminal.onData(reply => setImmediate(() => this.stdin.write(reply)));
    const stream = () =>
      Object.assign(
        new Writable({
          decodeStrings: false,
          write: (text, _encoding, done) => {
            this.writes.push(String(text));
            this.emulator.write(text);
            done();
          },
        }),
        {isTTY: true, columns, rows},
      );
    this.stdout = stream();
    this.stderr = stream();
  }

  get output() {
    return this.writes.join('');
  }

  get isRaw() {
    return this.stdin.rawModes.at(-1) === true;
  }

  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    Object.assign(this.stdout, {columns, rows}).emit('resize');
  }
}

const unmountOnce = app => () => {
  app?.unmount();
  app = undefined;
};

/** Mounts an app on a fake terminal, unthrottled and in truecolor, until the test ends. */
export function mount(
  node,
  {columns, rows, terminal = new FakeTerminal(columns, rows), env, ...options} = {},
) {
  const {stdin, stdout, stderr, emulator} = terminal;
  const local = localOptions({
    stdin,
    stdout,
    stderr,
    maxFps: Number.POSITIVE_INFINITY,
    patchConsole: false,
    ...options,
  });
  const app = createRoot({...local, env: env ?? {TERM: 'xterm-256color', COLORTERM: 'truecolor'}});
  // Vitest keeps this function for the whole run, which must not keep the terminal too.
  onTestFinished(unmountOnce(app));
  app.rerender(node);
  return {
    ...app,
    terminal,
    emulator,
    lines: () => emulator.lines(),
    /** Sends bytes as one read, and waits for the frame that follows. */
    async send(bytes) {
      await new Promise(resolve => stdin.write(bytes, () => setImmediate(resolve)));
      await app.waitUntilRenderFlush();
    },
    async resize(width, height) {
      terminal.resize(width, height);
      await app.waitUntilRenderFlush();
    },
  };
}
