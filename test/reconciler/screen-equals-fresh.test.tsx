import {setImmediate as nextTurn} from 'node:timers/promises';
import {expect, test} from 'vitest';
import {RandomApp} from '../support/random-app.js';
import {FakeTerminal, mount} from '../support/terminal.js';

const firstSeed = Number(process.env.FIRST_SEED ?? 1);
const seeds = Number(process.env.SEEDS ?? 100);
/** Seeds that have found a fault, which every run repeats. */
const telling = [1001, 1215, 4028, 5721, 7187, 7466, 7627, 7861, 8482];
const STEPS = 12;
const BATCH = 100;

function open(model, columns, rows, options) {
  const handles = new Map();
  const terminal = new FakeTerminal(columns, rows);
  terminal.emulator.write('$ app\r\n');
  const app = mount(null, {terminal, mouse: false, ...options});
  const show = async () => {
    app.rerender(model.app(handles));
    await app.waitUntilRenderFlush();
    model.scroll(handles);
    await app.waitUntilRenderFlush();
  };
  return {...app, show};
}

async function findMismatch(seed, options, inlineRows = 100) {
  const model = new RandomApp(seed);
  const {random} = model;
  let [columns, rows] = [random.int(12, 50), options.fullscreen ? random.int(6, 24) : inlineRows];
  const app = open(model, columns, rows, options);
  await app.show();
  for (let step = 0; step < STEPS; step++) {
    for (let edits = random.int(1, 3); edits > 0; edits--) model.edit();
    if (options.fullscreen && random.chance(0.1)) {
      [columns, rows] = [random.int(12, 50), random.int(6, 24)];
      await app.resize(columns, rows);
    }
    await app.show();
    if (app.emulator.buffer.baseY > 0) {
      // A frame that outgrows the window leaves history that a fresh one would not have.
      app.unmount();
      expect(inlineRows).toBeLessThan(1000);
      return findMismatch(seed, options, inlineRows * 4);
    }
    if (step % 4 !== 3) continue;
    const fresh = open(model, columns, rows, options);
    await fresh.show();
    const isEqual = app.emulator.fingerprint() === fresh.emulator.fingerprint();
    const mismatch = !isEqual && {seed, step, updated: app.lines(), fresh: fresh.lines()};
    fresh.unmount();
    if (mismatch) return mismatch;
  }
  app.unmount();
}

// A test keeps its terminals until it ends, so a long run is many tests.
const batches = Array.from({length: Math.ceil(seeds / BATCH)}, (_, batch) =>
  Array.from(
    {length: Math.min(BATCH, seeds - batch * BATCH)},
    (_, index) => firstSeed + batch * BATCH + index,
  ),
);

test.each(
  [telling, ...batches].flatMap(batch => [
    ['fullscreen', batch[0], {fullscreen: true}, batch],
    ['inline', batch[0], {}, batch],
  ]),
)(
  '%s, the screen after any run of updates is that of a fresh render, from seed %i',
  {timeout: 600_000},
  async (_mode, _first, options, batch) => {
    const mismatches = [];
    for (const seed of batch) {
      const mismatch = await findMismatch(seed, options);
      if (mismatch) mismatches.push(mismatch);
      // All else here is microtasks, and tasks that never get their turn would keep every root.
      await nextTurn();
    }
    const report = mismatches
      .slice(0, 3)
      .map(
        ({seed, step, updated, fresh}) =>
          `seed ${seed}, step ${step}\n${updated.join('\n')}\n-- but fresh --\n${fresh.join('\n')}`,
      );
    expect(
      mismatches.map(({seed}) => seed),
      report.join('\n\n'),
    ).toEqual([]);
  },
);
