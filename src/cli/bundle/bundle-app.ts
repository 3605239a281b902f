import {realpathSync} from 'node:fs';
import {join, resolve, sep} from 'node:path';
import type {Metafile, Plugin} from 'esbuild';
import {fromBuildFailure} from '../../compile/build-failure.js';
import {checkExports, type IsHelper} from '../../compile/check-exports.js';
import {sharedOptions} from '../../compile/compile-file.js';
import {loadEsbuild} from '../../compile/esbuild.js';
import {hostImport, packageRoot, resolveHost} from '../../compile/host.js';
import {ModuleRunner} from '../../compile/module-runner.js';
import {appFrom} from '../../compile/open-app.js';
import {findRoutesFolder, scanRoutes} from '../../compile/scan-routes.js';
import {sourcePlugin} from '../../compile/source-plugin.js';
import {entrySource, ownPrefix, type Project} from './entry.js';
import {packingPlugin} from './packing-plugin.js';

const dist = join(packageRoot, 'dist');

// What CommonJS packages expect. Under odd names, so that none collides with the bundle's own.
const banner = `#!/usr/bin/env node
import {createRequire as __createRequire} from 'node:module';
const require = __createRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;
process.env.NODE_ENV = 'production';`;

/** The whole app as the text of one ES module. */
export async function bundleApp(project: Project): Promise<string> {
  const {root, config, ssh} = project;
  const scan = scanRoutes(root, findRoutesFolder(root, config.routesDir));
  const runner = new ModuleRunner();
  const app = appFrom(root, scan, runner);
  const {build} = loadEsbuild();
  const isSource = (path: string): boolean =>
    !path.startsWith(dist + sep) &&
    (path.startsWith(root) ? path.slice(root.length) : path)
      .split(sep)
      .every(name => name !== 'node_modules');
  const {outputFiles, metafile} = await build({
    ...sharedOptions,
    absWorkingDir: root,
    stdin: {contents: await entrySource(project, scan, app), resolveDir: root},
    banner: {js: banner},
    define: {'process.env.NODE_ENV': '"production"'},
    minify: true,
    metafile: true,
    charset: 'utf8',
    // ssh2 tells its objects apart by the names of their classes.
    keepNames: ssh,
    // Optional: each is tried at run time, and done without.
    external: ['cpu-features', '*.node', 'react-devtools-core'],
    plugins: [hostPlugin, packingPlugin, sourcePlugin(isSource)],
  }).catch(error => {
    throw fromBuildFailure(error, root);
  });
  await checkExports(root, app, runner, helpersIn(root, metafile));
  return outputFiles[0]?.text ?? '';
}

const hostPlugin: Plugin = {
  name: 'platen-host',
  setup(build): void {
    build.onResolve({filter: hostImport}, ({path}) => ({
      path: resolveHost(path),
      sideEffects: path.startsWith('platen/languages'),
    }));
    build.onResolve({filter: new RegExp(`^${ownPrefix}`)}, ({path}) => ({
      path: join(dist, `${path.slice(ownPrefix.length)}.js`),
    }));
    build.onLoad({filter: /[\\/]compiler\.js$/}, ({path}) =>
      path === join(dist, 'compiler.js') ? {contents: noCompiler} : undefined,
    );
  },
};

const noCompiler = `export function openApp() {
  throw new Error('A built file has no compiler, so <Router> needs children there, not basePath.');
}`;

/** A build is stricter than `serve`: even a file that others import needs a default export. */
function helpersIn(root: string, {inputs}: Metafile): IsHelper {
  const realRoot = realpathSync.native(root);
  const imported = new Set(
    Object.entries(inputs)
      .flatMap(([importer, {imports}]) => (importer === '<stdin>' ? [] : imports))
      .map(({path}) => resolve(realRoot, path)),
  );
  return (path, {exports}) => exports.includes('default') && imported.has(path);
}
