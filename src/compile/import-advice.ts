import {AppError} from '../router/app-error.js';
import {hostImport} from './host.js';
import {displayPath} from './source-error.js';

const entryPoints = ['platen', 'platen/ui', 'platen/router'];

/** A sentence on where a name is, for an import of it from the wrong part of Platen. */
async function adviceOnName(name: string, specifier: string): Promise<string> {
  if (!hostImport.test(specifier)) return '';
  for (const entry of entryPoints) {
    if (name in (await import(entry))) return ` Import it from ${entry}.`;
  }
  return '';
}

/** The error for an import of a name that its module does not export. */
export async function missingExport(
  importer: string,
  name: string,
  specifier: string,
): Promise<AppError> {
  const from = specifier.replace(/^(?:source|package):(.*)/, (_, path) => displayPath(path));
  const advice = await adviceOnName(name, specifier);
  return new AppError(
    `${displayPath(importer)} imports "${name}", which ${from} does not export.${advice}`,
  );
}

/** A sentence to follow esbuild's complaint that it cannot resolve a part of Next.js. */
export function adviceOnPath(complaint: string): string {
  return /^Could not resolve "next\/(link|navigation|router)"/.test(complaint)
    ? '. Link and the navigation hooks are in platen/router.'
    : '';
}
