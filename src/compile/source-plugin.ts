import {extname} from 'node:path';
import type {Loader, Plugin} from 'esbuild';
import {compileMarkdown, compileMdx} from './markdown.js';
import {readSource} from './read-source.js';

const loaders: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
  '.json': 'json',
  '.txt': 'text',
};

// A tsconfig.json that asks for the classic runtime would otherwise make pages import React.
const automaticJsx = '\n/* @jsxRuntime automatic */';

/** Gives a user's file to esbuild: decoded, and with Markdown and MDX turned into JSX. */
export async function loadSource(path: string): Promise<{contents: string; loader: Loader}> {
  const extension = extname(path).toLowerCase();
  let contents = readSource(path);
  if (extension === '.md') contents = await compileMarkdown(contents, path);
  if (extension === '.mdx') contents = await compileMdx(contents, path);
  const loader = loaders[extension] ?? 'jsx';
  return {contents: loader.endsWith('sx') ? contents + automaticJsx : contents, loader};
}

/** Loads through `loadSource` the files that `isSource` picks. */
export function sourcePlugin(isSource: (path: string) => boolean = () => true): Plugin {
  return {
    name: 'platen-source',
    setup(build): void {
      build.onLoad(
        {filter: /\.([mc]?[jt]s|[jt]sx|mdx?|json|txt)$/i, namespace: 'file'},
        ({path}) => (isSource(path) ? loadSource(path) : undefined),
      );
    },
  };
}
