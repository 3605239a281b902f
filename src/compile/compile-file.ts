import {isBuiltin} from 'node:module';
import {dirname} from 'node:path';
import type {BuildOptions, OnResolveArgs, OnResolveResult, Plugin, PluginBuild} from 'esbuild';
import {fromBuildFailure} from './build-failure.js';
import {loadEsbuild} from './esbuild.js';
import {hostImport, hostSpecifier, isAddOn, resolveHost} from './host.js';
import {sourcePlugin} from './source-plugin.js';

/** What a file compiled alone and a bundle have in common, so that both behave alike. */
export const sharedOptions = {
  bundle: true,
  write: false,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  jsx: 'automatic',
  // Leaves out esbuild's `module` condition, which Node does not know.
  conditions: [],
  logLevel: 'silent',
} satisfies BuildOptions;

/** Starts the resolved path of an import that Platen compiles too. */
export const sourcePrefix = 'source:';
/** Starts the resolved path of an import that Node loads. */
export const packagePrefix = 'package:';

/** Compiles one file to an ES module with an inline source map, and resolves its imports. */
export async function compileFile(path: string): Promise<string> {
  const {build} = loadEsbuild();
  const root = dirname(path);
  try {
    const {outputFiles} = await build({
      ...sharedOptions,
      absWorkingDir: root,
      entryPoints: [path],
      outfile: `${path}.js`,
      sourcemap: 'inline',
      sourcesContent: false,
      treeShaking: false,
      plugins: [resolvePlugin, sourcePlugin()],
    });
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    throw fromBuildFailure(error, root);
  }
}

const isResolving = Symbol('resolving');

const resolvePlugin: Plugin = {
  name: 'platen-resolve',
  setup(build): void {
    build.onResolve({filter: /./}, request =>
      request.kind === 'entry-point' || request.pluginData === isResolving
        ? undefined
        : resolveImport(build, request),
    );
  },
};

async function resolveImport(
  build: PluginBuild,
  {path: specifier, kind, resolveDir, importer}: OnResolveArgs,
): Promise<OnResolveResult | undefined> {
  const external = (path: string): OnResolveResult => ({path, external: true});
  const isRequire = kind === 'require-call' || kind === 'require-resolve';
  const isRelative = specifier.startsWith('.');
  if (isBuiltin(specifier)) return external(specifier);
  if (hostImport.test(specifier)) {
    return external(isRequire ? resolveHost(specifier) : hostSpecifier(specifier));
  }
  // A `require` cannot wait for a compiler, so esbuild inlines the file.
  if (isRequire) return isRelative ? undefined : external(specifier);

  const found = await build.resolve(specifier, {
    kind,
    resolveDir,
    importer,
    pluginData: isResolving,
  });
  if (found.errors.length > 0 || found.external) return undefined;
  const isPackage = !isRelative && /[\\/]node_modules[\\/].*\.([mc]?js|node)$/.test(found.path);
  return external((isPackage && !isAddOn(found.path) ? packagePrefix : sourcePrefix) + found.path);
}
