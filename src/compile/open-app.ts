import {resolve} from 'node:path';
import {ApiTable} from '../router/api/api-table.js';
import type {App} from '../router/app.js';
import {RouteTable} from '../router/table/route-table.js';
import {ModuleRunner} from './module-runner.js';
import {readMetadata} from './read-metadata.js';
import {findRoutesFolder, type Scan, scanRoutes} from './scan-routes.js';

const opened = new Map<string, App>();

/** The app in a folder, compiled as it is used. Every root in the process shares its modules. */
export function openApp(root: string, routesDir?: string, runner = new ModuleRunner()): App {
  const folder = findRoutesFolder(root, routesDir);
  const key = resolve(root, folder);
  const app = opened.get(key) ?? appFrom(root, scanRoutes(root, folder), runner);
  opened.set(key, app);
  return app;
}

/** Makes `openApp` give this app for its folder, to a `<Router>` inside one of its pages too. */
export function pinApp(root: string, app: App): App {
  opened.set(resolve(root, app.routes.root.path), app);
  return app;
}

export function appFrom(root: string, {routes, api}: Scan, runner: ModuleRunner): App {
  return {
    routes: new RouteTable(routes.folder, routes.names),
    api: new ApiTable(api.folder, api.names),
    load: file => runner.import(resolve(root, file)),
    metadata: file => readMetadata(resolve(root, file)),
  };
}
