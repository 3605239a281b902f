import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {run} from '../support/command.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));

test.each([
  ['100,000 updates', 'updates', 1_000_000],
  // The text's own cells take 8 bytes each.
  ['a text streamed to 200 kB', 'stream', 5_000_000],
])(
  'the heap is flat over %s, with NODE_ENV unset',
  {timeout: 280_000},
  async (_, name, allowance) => {
    const {stdout, stderr} = await run(fixtures, [
      process.execPath,
      '--expose-gc',
      'heap.mjs',
      name,
    ]);
    expect(stderr).toBe('');
    const [early, late] = JSON.parse(stdout);
    expect(late - early).toBeLessThan(allowance);
  },
);
