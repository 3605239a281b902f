// Builds dist/. The code is bundled because Node pays for every module that it loads at start-up.
import {execFileSync} from 'node:child_process';
import {chmodSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {checkedReact} from './checked-react.mjs';
import {compileOptions, restoreConstants} from './compile-options.mjs';
import {writeLanguageEntries} from './language-entries.mjs';
import {buildVendor, yogaEnumsOnly} from './vendor.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', {recursive: true, force: true});
await buildVendor();

// A .cjs file loads a dependency late but synchronously. It is copied whole, since its `require` would
// not survive inside an ES module. Only its way to dist/vendor changes.
const keepCommonJs = {
  name: 'keep-commonjs',
  setup(bundler) {
    bundler.onResolve({filter: /^\..*\.cjs$/}, ({path, resolveDir}) => {
      const source = readFileSync(join(resolveDir, path), 'utf8');
      writeFileSync(join('dist', basename(path)), source.replace(/(\.\.\/)+dist\//g, './'));
      return {path: `./${basename(path)}`, external: true};
    });
  },
};

const {metafile} = await build({
  metafile: true,
  entryPoints: {
    index: 'src/index.ts',
    router: 'src/router/index.ts',
    ui: 'src/ui/index.ts',
    ssh: 'src/server/index.ts',
    testing: 'src/testing/index.ts',
    cli: 'src/cli/main.ts',
    // Not exported: `platen build` finds these by name.
    runtime: 'src/cli/bundle/runtime.ts',
    'serve-command': 'src/cli/commands/serve.ts',
    compiler: 'src/compile/open-app.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  ...compileOptions,
  sourcemap: true,
  plugins: [keepCommonJs, checkedReact, yogaEnumsOnly],
});
for (const file of Object.keys(metafile.outputs).filter(name => name.endsWith('.js'))) {
  writeFileSync(file, restoreConstants(readFileSync(file, 'utf8')));
}
chmodSync('dist/cli.js', 0o755);
writeLanguageEntries();

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
