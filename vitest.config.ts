import {fileURLToPath} from 'node:url';
import {defineConfig} from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      {find: /^platen$/, replacement: source('index.ts')},
      {find: /^platen\/ssh$/, replacement: source('server/index.ts')},
      {find: /^platen\/(router|ui|testing)$/, replacement: source('$1/index.ts')},
    ],
  },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    // Limits for a busy machine. Tests wait for conditions, so they are only reached on failure.
    testTimeout: 60_000,
    hookTimeout: 300_000,
    expect: {poll: {timeout: 20_000, interval: 10}},
  },
});
