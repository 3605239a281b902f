import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import type {CompileOptions} from '@mdx-js/mdx';
import {AppError} from '../router/app-error.js';
import {splitFrontMatter} from './front-matter.js';
import {displayPath, SourceError} from './source-error.js';

// Apart from its `//#`, or tools would take it for this file's own.
const mapComment = 'sourceMappingURL=data:application/json;base64';

type Mdx = typeof import('@mdx-js/mdx');

/** Turns a Markdown file into a module of JSX. */
export async function compileMarkdown(source: string, path: string): Promise<string> {
  const {data, body} = await splitFrontMatter(source, path);
  return `import {Markdown} from 'platen/ui';
${exportMetadata(data)}
${bringScrollView('MarkdownPage')}
export default function MarkdownPage({onLinkPress}) {
  return <Markdown onLinkPress={onLinkPress}>{${JSON.stringify(body.replace(/^\n+/, ''))}}</Markdown>;
}`;
}

/** Turns an MDX file into a module of JSX, drawn with the terminal's components. */
export async function compileMdx(source: string, path: string): Promise<string> {
  const {data, body} = await splitFrontMatter(source, path);
  const compiled = await runMdx(body, path);
  const map = Buffer.from(JSON.stringify(compiled.map)).toString('base64');
  // MDX would use a file's own layout in place of our wrapper, but its blocks need both.
  return `${String(compiled).replace(/^export default (?=(async )?function MDXContent\()/m, '')}
import {mdxComponents as _terminal} from 'platen/ui';
${exportMetadata(data)}
${bringScrollView('MdxPage')}
export default function MdxPage(given) {
  const props = {...given, components: {..._terminal, ...given.components}};
  const page = <_terminal.wrapper {...props}><_createMdxContent {...props} /></_terminal.wrapper>;
  return typeof MDXLayout === 'undefined' ? page : <MDXLayout {...given}>{page}</MDXLayout>;
}
//# ${mapComment},${map}`;
}

async function runMdx(value: string, path: string): ReturnType<Mdx['compile']> {
  const entry = findMdx(path);
  const mdx: Mdx = await import(pathToFileURL(entry).href);
  const remarkPlugins = await loadSyntax();
  const {SourceMapGenerator} = createRequire(entry)('source-map');
  return mdx
    .compile({value, path}, {jsx: true, remarkPlugins, SourceMapGenerator})
    .catch(({reason, line, column, message}) => {
      // An unclosed tag is reported with its place in the text alone.
      const [, namedLine = 1] = /\((\d+):\d+/.exec(message) ?? [];
      throw new SourceError(reason ?? message, {path, line: line ?? Number(namedLine), column});
    });
}

/** GitHub's flavour, except that `3~5` is a range, and emphasis works beside Chinese punctuation. */
async function loadSyntax(): Promise<CompileOptions['remarkPlugins']> {
  const [gfm, emphasis, strikethrough] = await Promise.all([
    import('remark-gfm'),
    import('remark-cjk-friendly/parseOnly'),
    import('remark-cjk-friendly-gfm-strikethrough/parseOnly'),
  ]);
  const options = {singleTilde: false};
  return [[gfm.default, options], emphasis.default, [strikethrough.default, options]];
}

/** The router scrolls a page in the view that it brings, so that an app with no such page bundles none. */
const bringScrollView = (page: string): string =>
  `import {ScrollView as _ScrollView} from 'platen'; ${page}.ScrollView = _ScrollView;`;

function exportMetadata(data: object | undefined): string {
  return data ? `export const metadata = ${JSON.stringify(data)};` : '';
}

// The app's own copy comes first: Platen may be linked or global, and unable to see it.
function findMdx(path: string): string {
  for (const from of [path, import.meta.url]) {
    try {
      return createRequire(from).resolve('@mdx-js/mdx');
    } catch {}
  }
  throw new AppError(`${displayPath(path)} needs the MDX compiler. Run: npm install @mdx-js/mdx`);
}
