import {readFileSync} from 'node:fs';
import {brotliCompressSync} from 'node:zlib';
import type {Plugin} from 'esbuild';

/** Yoga's WebAssembly is a fifth of a small app. It packs to a third, and unpacks in no time. */
export const yogaPlugin: Plugin = {
  name: 'platen-yoga',
  setup(build): void {
    build.onLoad({filter: /yoga-wasm-base64-esm\.js$/}, ({path}) => {
      const code = readFileSync(path, 'utf8').replace(/;base64,([\w+/=]{1000,})"/, (_, wasm) => {
        const packed = brotliCompressSync(Buffer.from(wasm, 'base64')).toString('base64');
        return `;base64,"+brotliDecompressSync(Buffer.from("${packed}","base64")).toString("base64")`;
      });
      return {contents: `import {brotliDecompressSync} from 'node:zlib';\n${code}`};
    });
  },
};
