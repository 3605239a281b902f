import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import {basename, dirname, extname, join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {type BuildOptions, buildSync} from 'esbuild';
import {firstReleaseTree} from './first-release.js';
import {inRepository} from './paths.js';
import {findBun, installPeers} from './peers.js';
import {type Host, renderers} from './renderers.js';

export type Program = {command: string; file: string; env?: NodeJS.ProcessEnv};

const treeOf = ({isFirstRelease}: Host): string =>
  isFirstRelease ? firstReleaseTree() : inRepository('');

/**
 * Compiles a module under bench/, or `source` that stands in for it. Packages stay outside the
 * bundle, so `platen` is the dist/ of the host's tree and a peer gets the React installed beside it.
 */
export function compile(
  module: string,
  host: Host = {},
  {source = `import './${module}';`, options}: {source?: string; options?: BuildOptions} = {},
): Program {
  const isPeer = module.startsWith('peers/');
  const isBun = host.runtime === 'Bun';
  if (isPeer || isBun) installPeers();
  const bench = join(treeOf(host), 'bench');
  const file = join(bench, isPeer ? 'peers' : '', `.build/${basename(module, extname(module))}.js`);
  buildSync({
    target: 'node20.19',
    ...options,
    stdin: {contents: source, resolveDir: bench},
    outfile: file,
    bundle: true,
    splitting: false,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    ignoreAnnotations: true,
    tsconfigRaw: {compilerOptions: {jsx: 'react-jsx'}},
  });
  // Bun obeys the nearest tsconfig.json, and the repository's would send `platen` to src/.
  if (isBun) writeFileSync(join(dirname(file), 'tsconfig.json'), '{}\n');
  return {command: isBun ? findBun() : process.execPath, file, env: host.env};
}

/** For a module that imports the engine's source, which must be compiled as its dist/ is. */
export async function compileWithEngine(module: string, host: Host): Promise<Program> {
  const file = join(treeOf(host), 'scripts/compile-options.mjs');
  const exported = existsSync(file) ? await import(pathToFileURL(file).href) : {};
  const program = compile(module, host, {options: exported.compileOptions});
  if (exported.restoreConstants)
    writeFileSync(program.file, exported.restoreConstants(readFileSync(program.file, 'utf8')));
  return program;
}

const workers = new Map<string, Program>();

/** The program that does a `RendererJob` with this renderer. */
export function workerFor(name: string): Program {
  const {adapter} = renderers[name];
  const source = `
    import {renderer} from './${adapter}';
    import {serveRenderer} from './worker/serve-renderer.js';
    await serveRenderer(renderer);`;
  const worker = workers.get(name) ?? compile(adapter, renderers[name], {source});
  workers.set(name, worker);
  return worker;
}
