import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import {resolve} from 'node:path';
import type {RouteTable} from '../../router/table/route-table.js';

export const typesFile = 'platen-routes.d.ts';

/** Beside the routes folder, where a tsconfig.json that covers the pages is likely to find it. */
export function routeTypesPath(root: string, {root: folder}: RouteTable): string {
  return resolve(root, folder.path, folder.path === '.' ? '.' : '..', typesFile);
}

export function routeTypes({pages}: RouteTable): string {
  const lines = pages.map(({pattern}) => `    ${JSON.stringify(pattern)}: true;\n`).sort();
  return `// Written by \`platen routes\`. Edits are lost when it runs again.
import "platen/router";

declare module "platen/router" {
  interface Routes {
${lines.join('')}  }
}
`;
}

/** Leaves the file alone if it is up to date, so that nothing that watches it stirs. */
export function writeRouteTypes(root: string, routes: RouteTable): void {
  const path = routeTypesPath(root, routes);
  const text = routeTypes(routes);
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}
