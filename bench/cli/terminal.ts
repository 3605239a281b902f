import {spawn} from '@lydell/node-pty';
import xterm from '@xterm/headless';

const patience = 20_000;

export type Terminal = {
  /** Resolves as soon as the emulator's screen holds the text. */
  shows(text: string): Promise<void>;
  close(): Promise<void>;
};

/** Runs Node in a real pty, with an emulator behind it. */
export function openTerminal(cwd: string, args: string[]): Terminal {
  const size = {cols: 100, rows: 30};
  const emulator = new xterm.Terminal({...size, allowProposedApi: true});
  const env = {PATH: process.env.PATH, TERM: 'xterm-256color'};
  const pty = spawn(process.execPath, args, {...size, cwd, env});
  const exited = new Promise(resolve => pty.onExit(resolve));
  let onFrame = (): void => {};
  pty.onData(data => emulator.write(data, () => onFrame()));
  const screen = (): string =>
    Array.from({length: size.rows}, (_, y) =>
      emulator.buffer.active.getLine(y)?.translateToString(true),
    ).join('\n');

  return {
    shows: text =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(
          () => reject(new Error(`No "${text}" in:\n${screen()}`)),
          patience,
        );
        onFrame = (): void => {
          if (!screen().includes(text)) return;
          clearTimeout(timer);
          resolve();
        };
      }),
    async close(): Promise<void> {
      pty.kill();
      await exited;
    },
  };
}
