import {EventEmitter} from 'node:events';
import {useEffect} from 'react';
import {expect, test} from 'vitest';
import {Emulator} from '../support/emulator.js';
import {ink, platen} from './support/engines.js';
import {mount} from './support/mount.js';

function Build({engine, done, status, note}) {
  const {Box, Static, Text, useStdout} = engine;
  const {write} = useStdout();
  useEffect(() => {
    if (note) write(`${note}\n`);
  }, [note, write]);
  return (
    <Box flexDirection="column">
      <Static items={done}>
        {name => (
          <Text key={name} color="green">
            {name}
          </Text>
        )}
      </Static>
      <Box borderStyle="round" aria-role="timer">
        <Text bold>{status}</Text>
      </Box>
    </Box>
  );
}

const stages = [
  {done: [], status: 'starting'},
  {done: ['one'], status: 'a status that is too long for one row'},
  {done: ['one'], status: 'noting', note: 'a note'},
  {done: ['one', 'two', 'three'], status: 'finished'},
];

/** The writes of each stage, and last those of unmounting. */
async function writesByStage(engine, options) {
  const [first, ...rest] = stages.map(stage => <Build key="build" engine={engine} {...stage} />);
  const build = await mount(engine, first, {columns: 24, ...options});
  const writes = [build.writes.splice(0)];
  for (const next of rest) {
    await build.rerender(next);
    writes.push(build.writes.splice(0));
  }
  await build.unmount();
  return [...writes, build.writes];
}

async function expectSame(options, observe) {
  const expected = observe(await writesByStage(ink, options));
  expect(JSON.stringify(expected)).toContain('finished');
  expect(observe(await writesByStage(platen, options))).toEqual(expected);
}

test.each([
  ['a pipe', {isTTY: false}],
  ['CI', {interactive: false}],
  ['a pipe, for a screen reader', {isTTY: false, isScreenReaderEnabled: true}],
])('%s gets the same bytes at the same stages', (_, options) =>
  expectSame(options, writes => writes.map(stage => stage.join(''))),
);

test('debug writes the same whole frames', () =>
  // Ink writes some frames twice in a row, and the last one again as it unmounts.
  expectSame({debug: true, isTTY: false}, writes =>
    writes.slice(0, -1).map(stage => [...new Set(stage)]),
  ));

test('debug writes nothing at unmount, so that a test can still read the last frame', async () => {
  const options = {debug: true, isTTY: false};
  expect((await writesByStage(ink, options)).at(-1).at(-1)).toBe('\n');
  expect((await writesByStage(platen, options)).at(-1)).toEqual([]);
});

test.each([
  ['inline', {}],
  ['with incrementalRendering', {incrementalRendering: true}],
  ['concurrent', {concurrent: true}],
  ['for a screen reader', {isScreenReaderEnabled: true}],
])('a terminal shows the same rows at each stage, %s', (_, options) =>
  expectSame(options, writes => {
    const emulator = new Emulator(24, 24, {convertEol: true});
    return writes.map(stage => {
      emulator.write(stage.join(''));
      return emulator.history();
    });
  }),
);

const log = ({Static, Text}, key, items) => (
  <>
    <Static key={key} items={items}>
      {item => <Text key={item}>{item}</Text>}
    </Static>
    <Text>live</Text>
  </>
);

test.each([
  ['nothing is rendered', ({Text}) => [null, <Text key="">a</Text>, null]],
  [
    'Static gets a new key, or goes',
    engine => [
      log(engine, 1, ['a', 'b']),
      log(engine, 1, []),
      log(engine, 2, ['c']),
      log(engine, 3, []),
      log(engine, 3, ['d']),
      null,
    ],
  ],
])('debug has the same last frame when %s', async (_, nodesOf) => {
  async function lastFrames(engine) {
    const [first, ...rest] = nodesOf(engine);
    const frames = [];
    // As ink-testing-library's, this stream keeps empty writes.
    const stdout = Object.assign(new EventEmitter(), {
      columns: 20,
      write: text => frames.push(text),
    });
    const app = engine.render(first, {stdout, debug: true, patchConsole: false});
    const seen = [frames.at(-1)];
    for (const next of rest) {
      app.rerender(next);
      seen.push(frames.at(-1));
    }
    app.unmount();
    return seen;
  }
  expect(await lastFrames(platen)).toEqual(await lastFrames(ink));
});

function Frame({engine, hooks, cursor, children = 'aaaa\nbbbb\ncccc'}) {
  Object.assign(hooks, engine.useApp(), engine.useStdout());
  engine.useCursor().setCursorPosition(cursor);
  return <engine.Text>{children}</engine.Text>;
}

const drawing = ['\x1b7', '\x1b[2A', '\r', '\x1b[6C', 'IMG', '\x1b8'];

test.each([
  ['clear() and unmount()', ({app}) => app.clear()],
  [
    'clear() and the same frame again',
    async ({app, show}) => {
      app.clear();
      await show({});
    },
  ],
  ['suspendTerminal', ({hooks}) => hooks.suspendTerminal(() => void hooks.stdout.write('child\n'))],
  ['an exit while suspended', ({hooks}) => hooks.suspendTerminal()],
  ['a drawing in many writes', ({hooks}) => drawing.map(part => hooks.stdout.write(part))],
  ['a drawing in one', ({hooks}) => hooks.stdout.write('\x1b[s\x1b[3A\x1b[6CIMG\x1b[u')],
  ["a drawing through useStdout's write", ({hooks}) => hooks.write(drawing.join(''))],
  [
    'a drawing from the cursor of useCursor',
    async ({hooks, show}) => {
      await show({cursor: {x: 1, y: 2}});
      hooks.stdout.write(drawing.join(''));
    },
  ],
  [
    'a drawing and then another frame',
    async ({hooks, show}) => {
      hooks.stdout.write(drawing.join(''));
      await show({children: 'aaaa\nbbbb\ndddd'});
    },
  ],
])('a terminal is left the same after %s', async (_, act) => {
  async function historyAfter(engine) {
    const hooks = {};
    const frame = props => <Frame engine={engine} hooks={hooks} {...props} />;
    const {app, writes, rerender, unmount} = await mount(engine, frame({}));
    await act({app, hooks, show: props => rerender(frame(props))});
    await unmount();
    const emulator = new Emulator(80, 24, {convertEol: true});
    emulator.write(`$ one\n$ two\n$ app\n${writes.join('')}$`);
    return emulator.history();
  }
  expect(await historyAfter(platen)).toEqual(await historyAfter(ink));
});
