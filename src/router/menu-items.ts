import type {App, Metadata} from './app.js';
import {type PageRoute, pageFile, type RouteTable} from './table/route-table.js';
import {type Location, pathnameOf} from './url.js';

export type MenuItem = {href: string; label: string; icon: string | undefined; order: number};

type Items = MenuItem[] | Promise<MenuItem[]>;

const menus = new WeakMap<RouteTable, Map<string, Items>>();

/** The pages at and beneath a path. The result is kept, since React waits on it by identity. */
export function menuItems(app: App, base: Location, depth: number, language?: string): Items {
  const routes = app.routes.pages.filter(route => {
    const path = pathOf(route);
    const isBeneath = base.segments.every((segment, index) => path?.[index] === segment);
    return path && isBeneath && path.length - base.segments.length <= depth;
  });
  const files = routes.map(route => pageFile(route, language));
  // By file and not by language, of which visitors could name any number.
  const key = files.join('\n');
  const cache = menus.get(app.routes) ?? new Map<string, Items>();
  menus.set(app.routes, cache);
  const items =
    cache.get(key) ??
    readItems(
      routes,
      files.map(file => app.metadata(file)),
    );
  cache.set(key, items);
  return items;
}

function readItems(routes: PageRoute[], metadata: Array<Metadata | Promise<Metadata>>): Items {
  const toItems = (all: Metadata[]): MenuItem[] =>
    routes
      .flatMap((route, index) => itemFor(route, all[index] ?? {}))
      .sort((a, b) => a.order - b.order || (a.href < b.href ? -1 : 1));
  const isReady = !metadata.some(found => found instanceof Promise);
  return isReady ? toItems(metadata as Metadata[]) : Promise.all(metadata).then(toItems);
}

/** The one path of a route that needs no parameters. */
function pathOf({segments}: PageRoute): string[] | undefined {
  const required = segments.filter(({kind}) => kind !== 'optional');
  return required.every(({kind}) => kind === 'static') ? required.map(({name}) => name) : undefined;
}

function itemFor(route: PageRoute, {title, label, icon, order, hidden}: Metadata): MenuItem[] {
  const path = pathOf(route) ?? [];
  const name = (path.at(-1) ?? 'home').replace(/[-_]/g, ' ').replace(/^./u, c => c.toUpperCase());
  const href = pathnameOf(path);
  return hidden ? [] : [{href, label: label ?? title ?? name, icon, order: order ?? Infinity}];
}
