import {SourceError} from './source-error.js';

export type Document = {
  readonly data: Record<string, unknown> | undefined;
  /** The rest, with blank lines in place of the front matter so that line numbers hold. */
  readonly body: string;
};

const frontMatter = /^\s*---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const startsWithKey = /^(\s*(#.*)?\n)*\s*([\w"'-]+[ \t]*:|$)/;

/** Splits the YAML at the top of a Markdown file from its text. */
export async function splitFrontMatter(source: string, path: string): Promise<Document> {
  const [block, yaml = ''] = frontMatter.exec(source) ?? [];
  // Without a key, the dashes are rules around a paragraph.
  if (!block || !startsWithKey.test(yaml)) return {data: undefined, body: source};
  const {parseDocument} = await import('yaml');
  const document = parseDocument(yaml, {prettyErrors: false});
  const [error] = document.errors;
  if (error) {
    const line = source.slice(0, block.indexOf(yaml) + error.pos[0]).split('\n').length;
    const advice = 'Put quotes around a value that holds a colon.';
    throw new SourceError(`Bad front matter: ${error.message}. ${advice}`, {path, line});
  }
  const body = block.replace(/[^\n]/g, '') + source.slice(block.length);
  return {data: document.toJS() ?? {}, body};
}
