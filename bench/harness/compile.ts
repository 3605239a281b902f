import {basename, extname} from 'node:path';
import {buildSync} from 'esbuild';
import {inRepository} from './paths.js';
import {findBun, installPeers} from './peers.js';
import {renderers} from './renderers.js';

export type Program = {command: string; file: string};

/**
 * Compiles a module under bench/, or `source` that stands in for it. Packages stay outside the
 * bundle, so `platen` is dist/ and a peer gets the React that is installed beside it.
 */
export function compile(
  module: string,
  runtime?: 'bun',
  source = `import './${module}';`,
): Program {
  const isPeer = module.startsWith('peers/');
  if (isPeer) installPeers();
  const name = basename(module, extname(module));
  const file = inRepository(`bench/${isPeer ? 'peers/' : ''}.build/${name}.js`);
  buildSync({
    stdin: {contents: source, resolveDir: inRepository('bench')},
    outfile: file,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    ignoreAnnotations: true,
    tsconfigRaw: {compilerOptions: {jsx: 'react-jsx'}},
  });
  return {command: runtime === 'bun' ? findBun() : process.execPath, file};
}

const workers = new Map<string, Program>();

/** The program that does a `RendererJob` with this renderer. */
export function workerFor(name: string): Program {
  const {adapter, runtime} = renderers[name];
  const source = `
    import {renderer} from './${adapter}';
    import {serveRenderer} from './worker/serve-renderer.js';
    await serveRenderer(renderer);`;
  const worker = workers.get(name) ?? compile(adapter, runtime, source);
  workers.set(name, worker);
  return worker;
}
