import type {RouteList} from '../index.js';
import type {App} from './app.js';
import {menuItems} from './menu-items.js';
import type {Navigation} from './navigation/view.js';
import {resolveUrl} from './url.js';

/** What `useRouteList` gives inside a router. */
export const routeListOf = (app: App, navigator: Navigation, language?: string): RouteList => ({
  list: () => menuItems(app, resolveUrl('/'), Infinity, language),
  open: href => navigator.push(href),
});
