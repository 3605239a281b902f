import {expect, test} from 'vitest';
import {run} from '../support/command.js';

test('importing platen leaves the globals as they were, and loads nothing that a frame does not need', async () => {
  const script = `
    import {createRequire} from 'node:module';
    const describe = () => ['fetch', 'atob'].map(name => Object.getOwnPropertyDescriptor(globalThis, name));
    const before = describe();
    await import('platen');
    (await import('node:assert')).deepStrictEqual(describe(), before);
    console.log([...process.moduleLoadList, ...Object.keys(createRequire(process.cwd() + '/').cache)].join());`;
  const {stdout, stderr} = await run('.', [process.execPath, '--input-type=module', '-e', script]);
  expect(stderr).toBe('');
  expect(stdout).toContain('react');
  expect(stdout).not.toMatch(/undici|ssh2|esbuild|node_modules.string-width/);
});
