import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {basename} from 'node:path';
import {brotliCompressSync} from 'node:zlib';
import type {Plugin} from 'esbuild';

/** An expression that gives these bytes back. */
const packed = (bytes: Buffer): string =>
  `require("node:zlib").brotliDecompressSync(Buffer.from("${brotliCompressSync(bytes).toString('base64')}","base64"))`;

/** A CommonJS module that unpacks `code` and runs it as Node would, with its licence in the clear. */
function packModule(source: string, code: string, filename: string): string {
  const [licence = ''] = source.match(/^(?:\/\*[*!].*?\*\/\s*)+/s) ?? [];
  const required = new Set(code.match(/(?<=\brequire\()"[^"]+"(?=\))/g));
  const loaders = [...required].map(name => `${name}: () => require(${name})`);
  return `${licence}
    require("node:vm").compileFunction(
      ${packed(Buffer.from(code))}.toString(), ["module", "exports", "require"], ${JSON.stringify({filename})},
    )(module, exports, name => ({${loaders}})[name]());`;
}

const packedModules =
  /[\\/]((react|react-reconciler|scheduler)\.production\.js|dist[\\/]vendor[\\/](yoga|string-width)\.cjs)$/;

/** Yoga and React are half of a small app, and pack to a third. */
export const packingPlugin: Plugin = {
  name: 'platen-packing',
  setup(build): void {
    build.onLoad({filter: /[\\/]dist[\\/]vendor[\\/]yoga-binary\.cjs$/}, ({path}) => ({
      contents: `module.exports = ${packed(createRequire(path)(path))};`,
    }));
    build.onLoad({filter: packedModules}, async ({path}) => {
      const source = readFileSync(path, 'utf8');
      const {code} = await build.esbuild.transform(source, {minify: true, legalComments: 'none'});
      return {contents: packModule(source, code, basename(path))};
    });
  },
};
