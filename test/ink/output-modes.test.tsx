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
