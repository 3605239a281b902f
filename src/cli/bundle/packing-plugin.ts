import {readFileSync} from 'node:fs';
import {basename} from 'node:path';
import {brotliCompressSync} from 'node:zlib';
import type {Plugin} from 'esbuild';

/** An expression that gives these bytes back. */
const packed = (bytes: Buffer): string =>
  `require("node:zlib").brotliDecompressSync(Buffer.from("${brotliCompressSync(bytes).toString('base64')}","base64"))`;

const packYoga = (source: string): string =>
  source.replace(
    /;base64,([\w+/=]{1000,})"/,
    (_, wasm) => `;base64,"+${packed(Buffer.from(wasm, 'base64'))}.toString("base64")`,
  );

/** A CommonJS module that unpacks `code` and runs it as Node would, with its licence in the clear. */
function packModule(source: string, code: string, filename: string): string {
  const [licence = ''] = source.match(/^\/\*\*.*?\*\//s) ?? [];
  const required = new Set(code.match(/(?<=\brequire\()"[^"]+"(?=\))/g));
  const loaders = [...required].map(name => `${name}: () => require(${name})`);
  return `${licence}
    require("node:vm").compileFunction(
      ${packed(Buffer.from(code))}.toString(), ["module", "exports", "require"], ${JSON.stringify({filename})},
    )(module, exports, name => ({${loaders}})[name]());`;
}

/** Yoga's WebAssembly and React's reconciler are half of a small app, and pack to a third. */
export const packingPlugin: Plugin = {
  name: 'platen-packing',
  setup(build): void {
    build.onLoad({filter: /yoga-wasm-base64-esm\.js$/}, ({path}) => ({
      contents: packYoga(readFileSync(path, 'utf8')),
    }));
    build.onLoad({filter: /[\\/]react-reconciler\.production\.js$/}, async ({path}) => {
      const source = readFileSync(path, 'utf8');
      const {code} = await build.esbuild.transform(source, {minify: true, legalComments: 'none'});
      return {contents: packModule(source, code, basename(path))};
    });
  },
};
