import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {describe, expect, onTestFinished, test} from 'vitest';
import {lacks} from '../support/programs.js';
import {RandomApp} from '../support/random-app.js';
import {mount} from '../support/terminal.js';
import {runInTmux} from '../support/tmux.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const node = `"${process.execPath}"`;

describe.skipIf(lacks('tmux'))('in tmux', () => {
  test('a full-width box stays one box while the window narrows, widens and gets shorter', async () => {
    const pane = runInTmux(fixtures, `seq 3; ${node} app.mjs keys`, {columns: 100, rows: 20});
    const shape = () =>
      pane
        .history()
        .map(line => line.replace(/─+/, ({length}) => length + 2).replace(/, pid.*/, ''));
    for (const [columns, rows] of [
      [100, 20],
      [60, 20],
      [100, 20],
      [100, 5],
    ]) {
      pane.resize(columns, rows);
      await expect
        .poll(shape, {interval: 50})
        .toEqual(['1', '2', '3', `┌${columns}┐`, `│typed [] at ${columns}`, `└${columns}┘`]);
    }
  });

  test('a box with a caret stays one box, below an unfinished line, as the window narrows', async () => {
    const command = `seq 12; printf open; ${node} app.mjs caret`;
    const pane = runInTmux(fixtures, command, {columns: 80, rows: 20});
    const shape = () =>
      pane
        .history()
        .slice(11)
        .filter(line => line !== '')
        .map(line => line.replace(/─+/, ({length}) => length + 2).replace(/, pid.*/, ''));
    for (const columns of [80, 60, 45]) {
      pane.resize(columns, 20);
      await expect
        .poll(shape, {interval: 50})
        .toEqual(['12', 'open', `┌${columns}┐`, `│typed [] at ${columns}`, `└${columns}┘`]);
    }
  });

  test('ten full repaints of a frame on the top row add nothing to the history', async () => {
    const pane = runInTmux(fixtures, `${node} app.mjs repaints`, {rows: 10});
    await pane.shows('0000');
    for (let count = 1; count <= 10; count++) {
      pane.type('\x0c');
      await pane.shows(`${count}`.repeat(30));
    }
    expect(pane.history()).toEqual(Array(3).fill('10'.repeat(30)));
  });

  const seeds = Array.from({length: Number(process.env.TMUX_SEEDS ?? 8)}, (_, index) => index + 1);

  test.each(seeds)(
    'the bytes of random updates show what a fresh render does, seed %i',
    async seed => {
      const model = new RandomApp(seed);
      const options = {
        columns: 40,
        rows: seed % 2 ? 16 : 150,
        fullscreen: seed % 2 === 1,
        env: {TERM: 'tmux-256color'},
      };
      const record = async steps => {
        const [app, handles] = [mount(null, options), new Map()];
        for (let step = 0; step <= steps; step++) {
          if (step > 0) for (const _ of [1, 2]) model.edit();
          app.rerender(model.app(handles));
          model.scroll(handles);
          await app.waitUntilRenderFlush();
        }
        return app;
      };
      const [updated, fresh] = [await record(20), await record(0)];
      const folder = mkdtempSync(join(tmpdir(), 'platen-replay-'));
      onTestFinished(() => rmSync(folder, {recursive: true}));
      writeFileSync(join(folder, 'bytes'), `${updated.terminal.output}\x1b]2;played\x07`);
      const pane = runInTmux(folder, 'stty -opost -echo; cat bytes; read _', options);
      await expect.poll(() => pane.tmux('display', '-p', '#{pane_title}')).toBe('played\n');
      expect(pane.history().join('\n')).toBe(fresh.emulator.text().trimEnd());
    },
  );
});
