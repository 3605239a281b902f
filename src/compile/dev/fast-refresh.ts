import refresh from 'react-refresh/runtime';
import type {Module} from '../../router/app.js';
import {componentFor, isComponent} from '../../router/view/route-component.js';

/** The `$module.declare` of one file, which its epilogue calls for each top-level definition. */
export function declarerFor(path: string) {
  return (value: unknown, name: string, signature: string, getHooks: () => unknown[]): void => {
    if (typeof value !== 'function' && !refresh.isLikelyComponentType(value)) return;
    if (signature) refresh.setSignature(value, signature, false, getHooks as () => never[]);
    refresh.register(value, `${path} ${name}`);
  };
}

/** The router mounts a wrapper that calls the page, so to React the page is the wrapper's hook. */
export function declareRoute(path: string, {default: page}: Module): void {
  const wrapper = isComponent(page) ? componentFor(page) : page;
  if (wrapper !== page) declarerFor(path)(wrapper, '(route)', '(route)', () => [page]);
}

/** Whether React can swap all that a module exports, so that its importers need not run again. */
export function isRefreshBoundary(path: string, exports: Module): boolean {
  const values = Object.entries(exports).flatMap(([name, value]) =>
    name === 'metadata' ? [] : [value],
  );
  return (
    /\.([jt]sx|mdx?)$/i.test(path) &&
    values.length > 0 &&
    values.every(refresh.isLikelyComponentType)
  );
}

export function performRefresh(): void {
  refresh.performReactRefresh();
}
