import {basename, dirname, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import {createContext, type ReactNode, useContext} from 'react';
import type {App} from './app.js';
import {countLoad} from './loads.js';
import type {Layer} from './navigation/view.js';
import {asContent} from './view/route-component.js';
import {type RouterOptions, RouterRoot} from './view/router-root.js';

export type RouterProps = RouterOptions & {
  /**
   * A routes folder, from the working directory. With neither this nor children, it is the first
   * that exists of pages, app, routes, src/pages, src/app and src/routes.
   */
  basePath?: string | URL;
  /** For manual routing: components that choose what to show from `usePathname()`. */
  children?: ReactNode;
};

const ChildrenContext = createContext<ReactNode>(null);

const Children = (): ReactNode => asContent(useContext(ChildrenContext));

const manual: Layer = {
  kind: 'page',
  key: 'children',
  folder: undefined,
  file: undefined,
  props: {},
  content: <Children />,
};

/** Gives one root a history, and shows a folder's pages or its own children. */
export function Router({basePath, children, ...options}: RouterProps): ReactNode {
  if (children === undefined) {
    return (
      <RouterRoot
        key={String(basePath)}
        source={() => countLoad(() => openFolder(basePath))}
        {...options}
      />
    );
  }
  if (basePath !== undefined) {
    throw new Error(
      '<Router> takes basePath or children, not both. Put what surrounds the pages in layout.tsx.',
    );
  }
  return (
    <ChildrenContext value={children}>
      <RouterRoot source={manual} {...options} />
    </ChildrenContext>
  );
}

async function openFolder(basePath: string | URL | undefined): Promise<App> {
  const {openApp} = await import('../compile/open-app.js');
  if (basePath === undefined) return openApp(process.cwd());
  const path = resolve(
    String(basePath).startsWith('file:') ? fileURLToPath(basePath) : String(basePath),
  );
  return openApp(dirname(path), basename(path));
}
