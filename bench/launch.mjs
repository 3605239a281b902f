// Compiles a TypeScript program in this folder and runs it: node bench/launch.mjs main --help
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';

const [name] = process.argv.splice(2, 1);
const compiled = new URL(`.build/${name.replaceAll('/', '-')}.js`, import.meta.url);

await build({
  entryPoints: [fileURLToPath(new URL(`${name}.ts`, import.meta.url))],
  outfile: fileURLToPath(compiled),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  tsconfigRaw: {compilerOptions: {jsx: 'react-jsx'}},
});
await import(compiled.href);
