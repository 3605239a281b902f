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
    projects: [
      {extends: true, test: {name: 'development', include: ['test/**/*.test.{ts,tsx}']}},
      {
        extends: true,
        // React's production build has no `jsxDEV`.
        oxc: {jsx: {development: false}},
        test: {
          name: 'production',
          include: ['test/reconciler/react-features.test.tsx'],
          env: {NODE_ENV: 'production'},
          provide: {reactBuild: 'production'},
        },
      },
    ],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    // Limits for a busy machine. Tests wait for conditions, so they are only reached on failure.
    testTimeout: 60_000,
    hookTimeout: 300_000,
    expect: {poll: {timeout: 20_000, interval: 10}},
  },
});
