import {basename} from 'node:path';
import type {Listing} from '../../compile/scan-routes.js';
import type {Config} from '../../config/config.js';
import {ApiTable} from '../../router/api/api-table.js';
import type {App, Module} from '../../router/app.js';
import {type MetadataTable, metadataIn} from '../../router/metadata-table.js';
import {RouteTable} from '../../router/table/route-table.js';
import {assemble, type Themed} from '../assemble.js';
import {type Command, type LoadedApp, UsageError} from '../command.js';
import {start} from '../commands/start.js';
import {exitWith, runCommand} from '../run-command.js';

/** What `platen build` writes down about an app. */
type Built = {
  routes: Listing;
  api: Listing;
  modules: Record<string, () => Promise<Module>>;
  metadata: MetadataTable;
  config: (() => Promise<{default: Config}>) | undefined;
  serve: Command | undefined;
  ThemeProvider: Themed;
};

/** The main function of a built file. */
export function runBuilt(built: Built): void {
  void exitWith(run(built, process.argv.slice(2)));
}

async function run(built: Built, args: string[]): Promise<number> {
  const {serve} = built;
  const name = basename(process.argv[1] ?? 'app');
  const loadApp = async (): Promise<LoadedApp> =>
    assemble(appOf(built), (await built.config?.())?.default ?? {}, built.ThemeProvider);
  if (args[0] !== 'serve' && args[0] !== '--ssh') {
    const summary = `Run the app.${serve ? ` \`${name} serve\` hosts it over SSH.` : ''}`;
    return runCommand(name, {...start, summary}, args, loadApp);
  }
  if (!serve) throw new UsageError('This file has no server. Build it with `platen build --ssh`.');
  return runCommand(`${name} serve`, serve, args.slice(1), loadApp);
}

function appOf({routes, api, modules, metadata}: Built): App {
  // A bundled module that throws as it loads would otherwise seem fine, and half made, next time.
  const loads = new Map<string, Promise<Module>>();
  return {
    routes: new RouteTable(routes.folder, routes.names),
    api: new ApiTable(api.folder, api.names),
    load(file): Promise<Module> {
      const loading = loads.get(file) ?? modules[file]?.() ?? Promise.resolve({});
      loads.set(file, loading);
      return loading;
    },
    metadata: file => metadataIn(metadata, file),
  };
}
