import {describe, expect, test, vi} from 'vitest';
import {checkScreen} from '../../bench/harness/check-screen.js';
import {renderer} from '../../bench/renderers/platen.js';
import {allScenes, scenes} from '../../bench/scenes/index.js';
import {play} from '../../bench/worker/play.js';
import {createTerminal} from '../../bench/worker/terminal.js';

vi.stubEnv('FORCE_COLOR', '3');

async function record(scene, frames) {
  const chunks = [];
  const terminal = createTerminal(scene.size, bytes => chunks.push(Buffer.from(bytes)));
  const {root, draw} = await play(renderer, scene, terminal);
  try {
    for (let frame = 1; frame <= frames; frame++) await draw(frame);
    terminal.stdout.save();
    return Buffer.concat(chunks);
  } finally {
    root.unmount();
  }
}

test.each(Object.keys(allScenes))('%s shows its last frame, not the one before', async name => {
  const scene = allScenes[name];
  const output = await record(scene, 3);
  await expect(checkScreen(output, scene, 3)).resolves.toBeUndefined();
  await expect(checkScreen(output, scene, 2)).rejects.toThrow('Frame 2 is wrong');
});

describe('the check refuses', () => {
  test.each([
    ['a wrong colour', '\x1b[1;1H\x1b[0;1;31mU', '"U" bold red and should be "U" bold'],
    ['a stray character', '\x1b[48;160H\x1b[0mx', 'row 48: character 160 is "x"'],
  ])('%s', async (_, damage, message) => {
    const output = Buffer.concat([await record(scenes.tick, 1), Buffer.from(damage)]);
    await expect(checkScreen(output, scenes.tick, 1)).rejects.toThrow(message);
  });

  test('a frame that writes nothing', async () => {
    const frozen = {...scenes.tick, build: kit => () => scenes.select.build(kit)(0)};
    await expect(record(frozen, 1)).rejects.toThrow('Frame 1 wrote nothing');
  });
});
