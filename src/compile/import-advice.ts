import {hostImport} from './host.js';

const entryPoints = ['platen', 'platen/ui', 'platen/router'];

/** A sentence on where a name is, for an import of it from the wrong part of Platen. */
export async function adviceOnName(name: string, specifier: string): Promise<string> {
  if (!hostImport.test(specifier)) return '';
  for (const entry of entryPoints) {
    if (name in (await import(entry))) return ` Import it from ${entry}.`;
  }
  return '';
}

/** A sentence to follow esbuild's complaint that it cannot resolve a part of Next.js. */
export function adviceOnPath(complaint: string): string {
  return /^Could not resolve "next\/(link|navigation|router)"/.test(complaint)
    ? '. Link and the navigation hooks are in platen/router.'
    : '';
}
