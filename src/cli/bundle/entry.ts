import {resolve} from 'node:path';
import type {Scan} from '../../compile/scan-routes.js';
import type {Config} from '../../config/config.js';
import {findConfig} from '../../config/load-config.js';
import {type App, filesOf} from '../../router/app.js';
import {allMetadata} from '../../router/metadata-table.js';

export type Project = {readonly root: string; readonly config: Config; readonly ssh: boolean};

/** Imports of this name, with an entry's file name after it, mean a file in Platen's dist. */
export const ownPrefix = 'platen-dist:';

/** The first module of a built file. Every page is behind an `import()`, and runs only then. */
export async function entrySource(
  {root, config, ssh}: Project,
  scan: Scan,
  app: App,
): Promise<string> {
  const importOf = (file: string): string => `() => import(${JSON.stringify(resolve(root, file))})`;
  const modules = filesOf(app).map(file => `${JSON.stringify(file)}: ${importOf(file)}`);
  const configFile = findConfig(root);
  return `import {runBuilt} from '${ownPrefix}runtime';
${ssh ? `import {serve} from '${ownPrefix}serve-command';` : 'const serve = undefined;'}
${config.theme ? `import {ThemeProvider} from 'platen/ui';` : 'const ThemeProvider = undefined;'}
runBuilt({
  routes: ${JSON.stringify(listed(scan.routes, app))},
  api: ${JSON.stringify(listed(scan.api, app))},
  modules: {${modules.join(',\n')}},
  metadata: ${JSON.stringify(await allMetadata(app))},
  config: ${configFile ? importOf(configFile) : 'undefined'},
  serve,
  ThemeProvider,
});`;
}

function listed({folder, names}: Scan['routes'], app: App): Scan['routes'] {
  const used = new Set(filesOf(app));
  return {folder, names: names.filter(name => used.has(`${folder}/${name}`))};
}
