import {availableParallelism} from 'node:os';
import {fileURLToPath} from 'node:url';
import {defineConfig} from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const tests = '**/*.test.{ts,tsx}';

/** What `npm test` leaves to `npm run test:all`. */
const slow = [
  // These need the registry: for real Ink and its add-ons, or to install Platen as a user would.
  `test/ink/${tests}`,
  'test/cli/install.test.ts',
  // A leak or a stall shows only over a long run.
  'test/terminal/heap.test.ts',
  'test/input/input-parser-properties.test.ts',
  // These start a shell for each case, or bundle an app, or render a long document at each step.
  'test/terminal/{jobs,sharing,replies}.test.ts',
  'test/ui/content/loading.test.ts',
  'test/lazy/lazy-equals-whole.test.tsx',
  // These start several servers, and wait out their restarts and grace periods.
  'test/server/{haproxy,pinned-app,signals}.test.ts',
  'test/server/{redis,workers}*.test.{ts,tsx}',
  // These run other people's SSH clients, or a link that is slow in real time.
  `test/ssh/clients/${tests}`,
  'test/ssh/slow-link*.test.{ts,tsx}',
];

export default defineConfig(({mode}) => ({
  resolve: {
    alias: [
      {find: /^platen$/, replacement: source('index.ts')},
      {find: /^platen\/ssh$/, replacement: source('server/index.ts')},
      {find: /^platen\/(router|ui|testing)$/, replacement: source('$1/index.ts')},
    ],
  },
  test: {
    projects: [
      {extends: true, test: {name: 'quick', include: [`test/${tests}`], exclude: slow}},
      // A project does not inherit `--mode`, which `npm run test:ink-trees` sets.
      {extends: true, mode, test: {name: 'slow', include: slow}},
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
    // Vitest keeps a core for itself, which on two cores would leave one worker.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Limits for a busy machine. Tests wait for conditions, so they are only reached on failure.
    testTimeout: 60_000,
    hookTimeout: 300_000,
    expect: {poll: {timeout: 20_000, interval: 10}},
  },
}));
