import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import {AppError} from '../router/app-error.js';
import {splitFrontMatter} from './front-matter.js';
import {displayPath, SourceError} from './source-error.js';

type Mdx = typeof import('@mdx-js/mdx');

/** Turns a Markdown file into a module of JSX. */
export async function compileMarkdown(source: string, path: string): Promise<string> {
  const {data, body} = await splitFrontMatter(source, path);
  return `import {Markdown} from 'platen/ui';
${exportMetadata(data)}
export default function MarkdownPage({onLinkPress}) {
  return <Markdown onLinkPress={onLinkPress}>{${JSON.stringify(body.replace(/^\n+/, ''))}}</Markdown>;
}`;
}

/** Turns an MDX file into a module of JSX, drawn with the terminal's components. */
export async function compileMdx(source: string, path: string): Promise<string> {
  const {data, body} = await splitFrontMatter(source, path);
  const [{compile}, {default: gfm}] = await Promise.all([importMdx(path), import('remark-gfm')]);
  const compiled = await compile({value: body, path}, {jsx: true, remarkPlugins: [gfm]}).catch(
    ({reason, line, column, message}) => {
      // An unclosed tag is reported with its place in the text alone.
      const [, namedLine = 1] = /\((\d+):\d+/.exec(message) ?? [];
      throw new SourceError(reason ?? message, {path, line: line ?? Number(namedLine), column});
    },
  );
  const content = String(compiled).replace(
    /^export default (?=(async )?function MDXContent\()/m,
    '',
  );
  return `${content}
import {mdxComponents as _mdxComponents} from 'platen/ui';
${exportMetadata(data)}
export default function MdxPage({components, ...props}) {
  return <MDXContent {...props} components={{..._mdxComponents, ...components}} />;
}`;
}

function exportMetadata(data: object | undefined): string {
  return data ? `export const metadata = ${JSON.stringify(data)};` : '';
}

// The app's own copy comes first: Platen may be linked or global, and unable to see it.
async function importMdx(path: string): Promise<Mdx> {
  for (const from of [path, import.meta.url]) {
    let found: string;
    try {
      found = createRequire(from).resolve('@mdx-js/mdx');
    } catch {
      continue;
    }
    return import(pathToFileURL(found).href);
  }
  throw new AppError(`${displayPath(path)} needs the MDX compiler. Run: npm install @mdx-js/mdx`);
}
