import {execFileSync} from 'node:child_process';
import {mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {setTimeout as pause} from 'node:timers/promises';
import {median} from '../harness/statistics.js';
import {openTerminal} from './terminal.js';

const cli = join(createRequire(import.meta.url).resolve('platen/package.json'), '../dist/cli.js');

type FirstFrames = {ten: number; thousand: number};

/** Times are medians, in milliseconds. */
export type CliResults = {
  /** From writing the scaffold's home page to seeing the change, under `platen dev`. */
  saveToScreen: number;
  scaffoldBytes: number;
  /** From starting the process to seeing its page, by the number of routes. */
  firstFrame: {start: FirstFrames; built: FirstFrames};
};

/** Measures the built command in real ptys, on apps that it makes in a temporary folder. */
export async function measureCli(rounds = 7): Promise<CliResults> {
  const folder = mkdtempSync(join(tmpdir(), 'platen-bench-'));
  try {
    platen(folder, 'init', 'scaffold');
    const scaffold = join(folder, 'scaffold');
    const [ten, thousand] = [10, 1000].map(count => appWithRoutes(folder, count));
    for (const root of [scaffold, ten, thousand]) platen(root, 'build', '--out', 'app.mjs');
    const compare = (args: string[]): Promise<FirstFrames> =>
      firstFrames({ten, thousand}, args, rounds);
    return {
      saveToScreen: await saveToScreen(scaffold, rounds * 2),
      scaffoldBytes: statSync(join(scaffold, 'app.mjs')).size,
      firstFrame: {start: await compare([cli, 'start']), built: await compare(['app.mjs'])},
    };
  } finally {
    rmSync(folder, {recursive: true, force: true});
  }
}

function platen(cwd: string, ...args: string[]): void {
  execFileSync(process.execPath, [cli, ...args], {cwd});
}

/** Each route has a folder of its own, which is the slowest shape to scan. */
function appWithRoutes(parent: string, count: number): string {
  const root = join(parent, `routes-${count}`);
  for (let n = 0; n < count; n++) {
    const file = join(root, `pages/group-${n % 10}/route-${n}/page.tsx`);
    mkdirSync(dirname(file), {recursive: true});
    const page = `export default function Page() { return <Text>This is route ${n}.</Text>; }`;
    writeFileSync(file, `import {Text} from 'platen';\n${page}\n`);
  }
  return root;
}

async function firstFrames(
  roots: Record<keyof FirstFrames, string>,
  args: string[],
  rounds: number,
): Promise<FirstFrames> {
  const times = {ten: [] as number[], thousand: [] as number[]};
  for (let round = 0; round < rounds; round++) {
    for (const size of ['ten', 'thousand'] as const) {
      const start = performance.now();
      const terminal = openTerminal(roots[size], [...args, '/group-7/route-7']);
      try {
        await terminal.shows('This is route 7.');
        times[size].push(performance.now() - start);
      } finally {
        await terminal.close();
      }
    }
  }
  return {ten: median(times.ten), thousand: median(times.thousand)};
}

async function saveToScreen(root: string, saves: number): Promise<number> {
  const page = join(root, 'pages/index.tsx');
  const source = readFileSync(page, 'utf8');
  const terminal = openTerminal(root, [cli, 'dev']);
  const times: number[] = [];
  try {
    await terminal.shows('Welcome');
    for (let save = 0; save < saves; save++) {
      // People do not save the instant that the last save shows.
      await pause(100);
      const start = performance.now();
      writeFileSync(page, source.replace('Welcome', `Save ${save}.`));
      await terminal.shows(`Save ${save}.`);
      times.push(performance.now() - start);
    }
  } finally {
    await terminal.close();
  }
  return median(times);
}
