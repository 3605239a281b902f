import {existsSync, readFileSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';

/** How a new app can depend on the Platen at `packageRoot`: by what that was installed from. */
export function originOf(packageRoot: string): string {
  const project = /^(.*?)[\\/]node_modules[\\/]/.exec(packageRoot)?.[1];
  const spec = project === undefined ? undefined : requestedIn(project, packageRoot);
  const path = spec && /^(?:file:|link:|(?=[./]))(.*)/.exec(spec)?.[1];
  if (spec && !path) return spec;
  const source = path && project !== undefined ? resolve(project, path) : undefined;
  return `file:${source && existsSync(source) ? source : packageRoot}`;
}

// npx writes a package.json too. After `npm install --no-save`, only the hidden lockfile knows.
function requestedIn(project: string, packageRoot: string): string | undefined {
  const {dependencies, devDependencies} = readJson(join(project, 'package.json'));
  const {packages} = readJson(join(dirname(packageRoot), '.package-lock.json'));
  const installed = Object(packages)['node_modules/platen']?.resolved;
  return installed?.startsWith('file:')
    ? installed
    : (Object(dependencies).platen ?? Object(devDependencies).platen ?? installed);
}

function readJson(path: string): Record<string, unknown> {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) : {};
}
