import {hasHandlers} from '../../router/api/api-guards.js';
import type {App} from '../../router/app.js';
import {lineage, pageFile, type Role} from '../../router/table/route-table.js';
import {formatColumns} from '../help.js';

export type RouteDescription = {
  kind: 'page' | 'api';
  path: string;
  file: string;
  params: string[];
  translations: string[];
  /** Outermost first, as are the guards. */
  layouts: string[];
  guards: string[];
};

/** The names that each access file in api/ exports, which say whether it guards or handles. */
export type AccessExports = ReadonlyMap<string, readonly string[]>;

/** The table as plain data, sorted by path, with the pages first. */
export function describeRoutes({routes, api}: App, access: AccessExports): RouteDescription[] {
  const handlers = api.handlers.filter(({file}) => hasHandlers(access.get(file) ?? ['GET']));
  const all = [...routes.pages.toSorted(byPattern), ...handlers.toSorted(byPattern)];
  return all.map(route => {
    const isPage = 'page' in route;
    const file = isPage ? pageFile(route) : route.file;
    const around = (role: Role): string[] =>
      lineage(isPage ? route.folder : undefined).flatMap(({files}) => files[role]?.pick() ?? []);
    return {
      kind: isPage ? 'page' : 'api',
      path: route.pattern,
      file,
      params: route.segments.filter(({kind}) => kind !== 'static').map(({name}) => name),
      translations: isPage ? route.page.files.filter(other => other !== file) : [],
      layouts: around('layout'),
      guards: isPage
        ? around('access')
        : api.guardsOf(file).filter(guard => access.get(guard)?.includes('default')),
    };
  });
}

export function formatRoutes(routes: readonly RouteDescription[]): string {
  if (routes.length === 0) return 'There are no routes yet. Add a page.tsx to the routes folder.';
  const rows = routes.map(({path, file, translations, guards}) => [
    path,
    [file, ...translations].join(', '),
    guards.join(', '),
  ]);
  const isGuarded = routes.some(({guards}) => guards.length > 0);
  return formatColumns([['Route', 'File', isGuarded ? 'Guarded by' : ''], ...rows]);
}

function byPattern(a: {pattern: string}, b: {pattern: string}): number {
  return a.pattern < b.pattern ? -1 : 1;
}
