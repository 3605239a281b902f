import {mount} from './terminal.js';

const report = (code, {x, y}, end = 'M') => `\x1b[<${code};${x + 1};${y + 1}${end}`;

/** A fullscreen app on the emulator, with a hand on its mouse. A place is a cell, or some text. */
export function read(node, options) {
  const app = mount(node, {fullscreen: true, columns: 30, rows: 8, ...options});
  const find = place => {
    if (typeof place !== 'string') return place;
    for (const [y, row] of app.emulator.cells().entries()) {
      const textFrom = x =>
        row
          .slice(x)
          .map(cell => cell.text)
          .join('');
      const x = row.findIndex((cell, at) => cell.text !== '' && textFrom(at).startsWith(place));
      if (x >= 0) return {x, y};
    }
    throw new Error(`${place} is not in\n${app.emulator.text()}`);
  };
  let pointer = {x: 0, y: 0};
  const at = place => {
    pointer = find(place);
    return pointer;
  };
  const hand = {
    find,
    down: place => app.send(report(0, at(place))),
    move: place => app.send(report(32, at(place))),
    up: () => app.send(report(0, pointer, 'm')),
    async drag(from, to) {
      await hand.down(from);
      await hand.move(to);
      await hand.up();
    },
    click: (place, times = 1) =>
      app.send((report(0, at(place)) + report(0, pointer, 'm')).repeat(times)),
    wheel: notches => app.send(report(notches < 0 ? 64 : 65, pointer).repeat(Math.abs(notches))),
    async show(next) {
      app.rerender(next);
      await app.waitUntilRenderFlush();
    },
    /** The rows, without a scrollbar. */
    rows: () => app.lines().map(line => line.replace(/ *[▁-█]?$/, '')),
    /** The text in inverse on each row that has some. */
    highlighted: () =>
      app.emulator
        .cells()
        .map(row => row.map(cell => (cell.inverse ? cell.text : '')).join(''))
        .map(text => text.replace(/[▁-█]/, ''))
        .filter(Boolean),
    /** What the terminal was last told to put on the clipboard. */
    copied() {
      const last = [...app.terminal.output.matchAll(/\]52;c;([\w+/=]*)/g)].at(-1);
      return last && Buffer.from(last[1], 'base64').toString();
    },
    /** The top row after each write from now on. */
    watchTop() {
      const tops = new Set();
      const write = app.emulator.write.bind(app.emulator);
      app.emulator.write = data => {
        write(data);
        tops.add(hand.rows()[0]);
      };
      return tops;
    },
  };
  return {...app, ...hand};
}

export const numbered = (from, to, name = 'row') =>
  Array.from({length: to - from}, (_, index) => `${name} ${from + index}`);

/** Words that are all different: w000 w001 … */
export const words = count =>
  Array.from({length: count}, (_, index) => `w${String(index).padStart(3, '0')}`).join(' ');
