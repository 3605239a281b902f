import {isFrontMatter, meansToBeYaml} from './front-matter-or-prose.js';
import {keepSpelling} from './front-matter-values.js';
import {SourceError} from './source-error.js';

export type Document = {
  readonly data: Record<string, unknown> | undefined;
  /** The rest, with blank lines in place of the front matter so that line numbers hold. */
  readonly body: string;
};

const frontMatter = /^(\s*---[ \t]*\n)((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const advice =
  "Put a space after a key's colon, and quotes around a value that holds a colon or begins with a symbol.";

/** Splits the YAML at the top of a Markdown file from its text. */
export async function splitFrontMatter(source: string, path: string): Promise<Document> {
  const allText = {data: undefined, body: source};
  const [block, opening = '', text = ''] = frontMatter.exec(source) ?? [];
  if (!block) return allText;
  const yaml = await import('yaml');
  const document = yaml.parseDocument(text, {prettyErrors: false});
  const refuse = (reason: string, offset = 0): Document => {
    if (!meansToBeYaml(text)) return allText;
    const line = source.slice(0, opening.length + offset).split('\n').length;
    throw new SourceError(`Bad front matter: ${reason}. ${advice}`, {path, line});
  };

  const [error] = document.errors;
  if (error) return refuse(error.message, error.pos[0]);
  if (document.contents && !yaml.isMap(document.contents)) return allText;
  keepSpelling(document, yaml);
  let data: Record<string, unknown>;
  try {
    data = document.toJS() ?? {};
  } catch (failure) {
    // To YAML, `*Hello*` is an alias, and one that names nothing is found only now.
    return refuse((failure as Error).message, Math.max(0, text.search(/(?<=:\s+)\*/)));
  }
  if (!isFrontMatter(text, data)) return allText;
  return {data, body: block.replace(/[^\n]/g, '') + source.slice(block.length)};
}
