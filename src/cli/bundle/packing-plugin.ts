import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {basename} from 'node:path';
import {brotliCompressSync} from 'node:zlib';
import type {Plugin} from 'esbuild';

const FIRST_DIGIT = 40;

/** Five characters for four bytes, which is a sixteenth shorter than base 64. */
function toBase85(bytes: Buffer): string {
  const words = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  const digits = Buffer.alloc((words.length / 4) * 5);
  for (let word = 0; word < words.length / 4; word++) {
    let value = words.readUInt32BE(word * 4);
    for (let at = 4; at >= 0; at--, value = Math.floor(value / 85))
      digits[word * 5 + at] = FIRST_DIGIT + (value % 85);
  }
  return digits.toString();
}

const fromBase85 = `(text, length) => {
  const bytes = Buffer.alloc(length + 3);
  for (let at = 0; at < text.length; ) {
    let value = 0;
    for (const end = at + 5; at < end; at++) value = value * 85 + text.charCodeAt(at) - ${FIRST_DIGIT};
    bytes.writeUInt32BE(value, (at / 5) * 4 - 4);
  }
  return bytes.subarray(0, length);
}`;

/** An expression that gives these bytes back. */
function packed(bytes: Buffer): string {
  const small = brotliCompressSync(bytes);
  const text = JSON.stringify(toBase85(small));
  return `require("node:zlib").brotliDecompressSync((${fromBase85})(${text}, ${small.length}))`;
}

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
