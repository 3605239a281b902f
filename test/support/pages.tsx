import {join} from 'node:path';
import {Router} from 'platen/router';
import {expect} from 'vitest';
import {project} from './project.js';
import {mount} from './terminal.js';

const imports = `import {Box, ScrollView, Text, useApp, useInput, useSession} from 'platen';
import {callApi, Link, Menu, notFound, redirect, useApi, useHistory, useParams, usePathname, useRouter, useSearchParams} from 'platen/router';
import {Suspense, use, useEffect, useState} from 'react';`;

/** Gives each TypeScript file the usual imports, on its first line. Unused ones are dropped. */
export const withImports = files =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      /\.tsx?$/.test(name) && typeof text === 'string'
        ? imports.replaceAll('\n', ' ') + text
        : text,
    ]),
  );

/** A page that shows some text. */
export const says = text => `export default () => ${JSON.stringify(text)};`;

/** A layout that shows some JSX above its children. */
export const frame = (jsx, hooks = '') => `export default function Layout({children, params}) {
  ${hooks}
  return <Box flexDirection="column"><Text>${jsx}</Text>{children}</Box>;
}`;

/**
 * Mounts a folder of pages. They share `probe` with the test, and unless there is a root layout
 * already, one puts `useRouter()` in `probe.router`.
 */
export function openPages(files, {env = undefined, rows = 12, fullscreen = false, ...props} = {}) {
  const probe = {log: [], router: undefined};
  globalThis.probe = probe;
  const layout = 'export default ({children}) => { probe.router = useRouter(); return children; };';
  const root = project(withImports({'pages/layout.tsx': layout, ...files}));
  const element = more => <Router basePath={join(root, 'pages')} {...props} {...more} />;
  const app = mount(element({}), {columns: 100, rows, fullscreen, env});
  return {
    ...app,
    probe,
    setProps: more => app.rerender(element(more)),
    shows: (...lines) => expect.poll(app.lines).toEqual(lines),
  };
}
