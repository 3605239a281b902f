import {createRequire} from 'node:module';

/** By `require`: to `import` it, Node would first scan all its source for names, which is slow. */
export function loadEsbuild(): typeof import('esbuild') {
  return createRequire(import.meta.url)('esbuild');
}
