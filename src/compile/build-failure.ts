import {resolve} from 'node:path';
import type {BuildFailure, Location} from 'esbuild';
import {AppError} from '../router/app-error.js';
import {isMdx} from '../router/table/file-names.js';
import {adviceOnPath} from './import-advice.js';
import {readSource} from './read-source.js';
import {SourceError, type SourcePlace} from './source-error.js';

/** The first of esbuild's complaints, as an error of ours. `root` is where esbuild was run. */
export function fromBuildFailure(failure: unknown, root: string): unknown {
  const first = (failure as Partial<BuildFailure>).errors?.[0];
  if (!first) return failure;
  if (first.detail instanceof AppError) return first.detail;
  if (!first.location) return new AppError(first.text);
  return new SourceError(first.text + adviceOnPath(first.text), placeOf(first.location, root));
}

function placeOf({file, line, column, length, lineText}: Location, root: string): SourcePlace {
  const path = resolve(root, file);
  // esbuild counts bytes.
  const bytes = Buffer.from(lineText);
  if (!isMdx(path)) return {path, line, column: bytes.toString('utf8', 0, column).length + 1};
  // It saw the code that MDX wrote, so the text at fault is looked for in the original.
  const text = bytes.toString('utf8', column, column + length).replace(/["']/g, '');
  const index = readSource(path)
    .split('\n')
    .findIndex(original => original.includes(text));
  return {path, line: Math.max(index, 0) + 1};
}
