import type {AnyNode, Program} from 'acorn';
import type {Metadata} from '../router/app.js';
import {AppError} from '../router/app-error.js';
import {isMarkdown} from '../router/table/file-names.js';
import {loadEsbuild} from './esbuild.js';
import {splitFrontMatter} from './front-matter.js';
import {nameOf, parseModule} from './link-module.js';
import {fieldTypes} from './metadata-fields.js';
import {readSource} from './read-source.js';
import {displayPath} from './source-error.js';
import {loadSource} from './source-plugin.js';

const computed = Symbol('computed');

/** Reads a page's metadata from its text, without running it. */
export async function readMetadata(path: string): Promise<Metadata> {
  // A page that does not compile says so when it is opened. It must not take the menu with it.
  const found = await findMetadata(path).catch(() => undefined);
  const fail = (reason: string): never => {
    throw new AppError(`${displayPath(path)}: ${reason}`);
  };
  const writeOut = 'must be written out, since <Menu /> reads it without running the page.';
  if (found === computed) fail(`metadata ${writeOut}`);
  const metadata: Record<string, unknown> = {};
  for (const [field, type] of Object.entries(fieldTypes)) {
    const value = Object(found)[field];
    // The window gets a computed title from the running page.
    if (value === undefined || value === null || (value === computed && field === 'title'))
      continue;
    if (value === computed) fail(`metadata.${field} ${writeOut}`);
    metadata[field] = type === 'string' && typeof value === 'number' ? String(value) : value;
    if (typeof metadata[field] !== type) {
      fail(`metadata.${field} must be a ${type}, not ${JSON.stringify(value)}.`);
    }
  }
  return metadata;
}

async function findMetadata(path: string): Promise<unknown> {
  const source = readSource(path);
  const data = isMarkdown(path) ? (await splitFrontMatter(source, path)).data : undefined;
  if (data || /\.md$/i.test(path) || !source.includes('metadata')) return data;
  const {contents, loader} = await loadSource(path);
  const {code} = await loadEsbuild().transform(contents, {
    loader,
    format: 'esm',
    target: 'node20.19',
  });
  const program = parseModule(code);
  const exported = program.body
    .flatMap(node => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []))
    .find(specifier => nameOf(specifier.exported) === 'metadata');
  return exported && evaluate(exported.local, program);
}

/** Literals, objects of them, and the file's own constants. */
function evaluate(node: AnyNode | null | undefined, program: Program): unknown {
  switch (node?.type) {
    case 'Literal':
      return node.value;
    case 'TemplateLiteral':
      return node.expressions.length > 0 ? computed : node.quasis[0]?.value.cooked;
    case 'UnaryExpression': {
      const value = evaluate(node.argument, program);
      if (node.operator === 'void') return undefined;
      return node.operator === '-' && typeof value === 'number' ? -value : computed;
    }
    case 'Identifier': {
      const constant = program.body
        .flatMap(statement =>
          statement.type === 'VariableDeclaration' ? statement.declarations : [],
        )
        .find(
          ({id, end}) => id.type === 'Identifier' && id.name === node.name && end <= node.start,
        );
      return evaluate(constant?.init, program);
    }
    case 'ObjectExpression': {
      const object = {};
      for (const part of node.properties) {
        const value = evaluate(part.type === 'Property' ? part.value : part.argument, program);
        if (part.type === 'SpreadElement' ? value === computed : part.computed) return computed;
        const key = part.type === 'Property' && nameOf(part.key as Parameters<typeof nameOf>[0]);
        Object.assign(object, key ? {[key]: value} : value);
      }
      return object;
    }
    default:
      return computed;
  }
}
