// Makes dist/vendor: CommonJS copies of the ES-only packages that Platen loads late. Loading one
// synchronously takes `require`, and Jest's cannot load an ES module.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {compileOptions} from './compile-options.mjs';

const read = path => readFileSync(path, 'utf8');
const manifestOf = folder => JSON.parse(read(join(folder, 'package.json')));

const yogaFolder = 'node_modules/yoga-layout';
/** The version whose private files are known to work as they are used here and in layout/yoga.ts. */
const yogaVersion = '3.2.1';
const inYoga = path => fileURLToPath(new URL(`../${yogaFolder}/dist/${path}`, import.meta.url));
const yogaGlue = inYoga('binaries/yoga-wasm-base64-esm.js');
const embeddedBinary = /(?<=;base64,)[\w+/=]{1000,}/;

/** Yoga's only public loader is asynchronous. These are the parts that it is made of. */
const yogaParts = `
  export {default as instantiate} from ${JSON.stringify(yogaGlue)};
  export {default as wrap} from ${JSON.stringify(inYoga('src/wrapAssembly.js'))};`;

const withoutEmbeddedBinary = {
  name: 'without-embedded-binary',
  setup(bundler) {
    bundler.onLoad({filter: /yoga-wasm-base64-esm\.js$/}, () => ({
      contents: read(yogaGlue).replace(embeddedBinary, ''),
    }));
  },
};

/** Source takes only enums from this entry, which would also have Node read all of Yoga at start-up. */
export const yogaEnumsOnly = {
  name: 'yoga-enums-only',
  setup(bundler) {
    bundler.onResolve({filter: /^yoga-layout\/load$/}, () => ({
      path: inYoga('src/generated/YGEnums.js'),
    }));
  },
};

/** Yoga's package has no licence file. Its sources name the same holder and licence as React's does. */
const yogaLicence = 'node_modules/react/LICENSE';

function creditFor(folder) {
  const {name, version, license} = manifestOf(folder);
  const text = read(folder === yogaFolder ? yogaLicence : join(folder, 'license'));
  const title = `${name} ${version}`;
  return {
    // Bundlers keep a comment that starts like this.
    comment: `/*! ${title}, ${license} licence. ${text.match(/^Copyright.*/m)[0]} */\n`,
    full: `${title}\n\n${text.trim()}\n`,
  };
}

/** Writes one file, and gives the licences of the packages in it. */
async function vendor(name, contents) {
  const {outputFiles, metafile} = await build({
    ...compileOptions,
    stdin: {contents, resolveDir: '.'},
    bundle: true,
    platform: 'node',
    format: 'cjs',
    metafile: true,
    write: false,
    // Yoga would use it only to find a binary that it is not given.
    define: {'import.meta.url': '""'},
    plugins: [withoutEmbeddedBinary],
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    path => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  const credits = [...new Set(folders)].map(creditFor);
  const comments = credits.map(({comment}) => comment).join('');
  writeFileSync(`dist/vendor/${name}.cjs`, comments + outputFiles[0].text);
  return credits.map(({full}) => full);
}

export async function buildVendor() {
  const {version} = manifestOf(yogaFolder);
  if (version !== yogaVersion) {
    throw new Error(
      `Platen starts Yoga from private files of yoga-layout ${yogaVersion}, but ${version} is installed. Run npm ci, or check scripts/vendor.mjs and layout/yoga.ts against the new version.`,
    );
  }
  mkdirSync('dist/vendor', {recursive: true});
  // In a file of its own, which `platen build` packs as bytes.
  const [binary] = read(yogaGlue).match(embeddedBinary);
  writeFileSync(
    'dist/vendor/yoga-binary.cjs',
    `module.exports = Buffer.from("${binary}", "base64");\n`,
  );
  const licences = [
    ...(await vendor('yoga', yogaParts)),
    ...(await vendor('string-width', `export {default} from 'string-width';`)),
  ];
  writeFileSync('dist/vendor/LICENSES.txt', licences.join('\n\n'));
}
