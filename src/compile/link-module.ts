import {type Identifier, type Literal, type Node, type Program, parse} from 'acorn';
import {simple} from 'acorn-walk';
import {isPlainDefault} from './plain-default.js';

/** An import's specifier, and for each name that it takes, what sets the local variable. */
export type Import = [specifier: string, bindings: Array<[string, (value: unknown) => void]>];

/** What the function that a module becomes is given, as `$module`. */
export type ModuleContext = {
  /** Publishes the exports, then loads the imports in order. */
  link(imports: Import[], exports: Record<string, () => unknown>, stars: string[]): Promise<void>;
  /** Wraps each assignment to an exported variable, so that importers see it. */
  changed<Value>(value: Value): Value;
  /** Stands for `import()`. */
  load(specifier: unknown): Promise<unknown>;
  /** Stands for `import.meta`. */
  meta: object;
};

export type Linked = {
  /** `(require, __filename, __dirname, $module) => async () => {…}`, with every line in place. */
  readonly script: string;
  /** Each `import` declaration's specifier, with the names that it takes. */
  readonly imports: ReadonlyArray<{specifier: string; names: readonly string[]}>;
  /** The specifiers that are written out in `import()` calls. */
  readonly lazyImports: readonly string[];
  /** The names that it exports, with `*` for an `export * from`. */
  readonly exports: readonly string[];
  /** Whether its default export is written out as a string, an object or the like. */
  readonly hasPlainDefault: boolean;
};

type Edit = readonly [start: number, end: number, text: string];

export const parseModule = (code: string): Program =>
  parse(code, {ecmaVersion: 'latest', sourceType: 'module'});

export const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

const quote = JSON.stringify;

/**
 * Rewrites an ES module, as esbuild prints one, into a function. Node's own loader can neither
 * forget a module nor be told which React to give it. `epilogue` may add code to run at its end.
 */
export function linkModule(
  code: string,
  epilogue?: (program: Program, code: string) => string,
): Linked {
  const program = parseModule(code);
  const {imports, exports, stars, edits} = readDeclarations(program, code);
  const lazyImports: string[] = [];
  edits.push(...expressionEdits(program, new Set(exports.values()), lazyImports));

  const variables = imports.flatMap(({bindings}) => bindings.map(([, local]) => `var ${local};`));
  const importList = imports.map(({specifier, bindings}) => {
    const setters = bindings.map(([name, local]) => `[${quote(name)},$value=>{${local}=$value}]`);
    return `[${quote(specifier)},[${setters}]]`;
  });
  const getters = [...exports].map(([name, local]) => `[${quote(name)}]:()=>${local}`);
  // All on the first line, where esbuild puts only a comment, so that the source map stays true.
  const prologue =
    `'use strict';(require,__filename,__dirname,$module)=>async function(){${variables.join('')}` +
    'const $fetch=$module.load,$importMeta=$module.meta;' +
    `await $module.link([${importList}],{${getters}},${quote(stars)});`;
  return {
    script: `${prologue}${applyEdits(code, edits)}\n${epilogue?.(program, code) ?? ''}\n}`,
    imports: imports.map(({specifier, bindings}) => ({
      specifier,
      names: bindings.map(([name]) => name),
    })),
    lazyImports,
    exports: [...exports.keys(), ...stars.map(() => '*')],
    hasPlainDefault: isPlainDefault(program, exports.get('default')),
  };
}

type Declarations = {
  imports: Array<{specifier: string; bindings: Array<[name: string, local: string]>}>;
  exports: Map<string, string>;
  stars: string[];
  edits: Edit[];
};

function readDeclarations(program: Program, code: string): Declarations {
  const found: Declarations = {imports: [], exports: new Map(), stars: [], edits: []};
  if (code.startsWith('#!')) found.edits.push([0, 2, '//']);
  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      found.exports.set('default', '$default');
      found.edits.push([node.start, node.declaration.start, 'var $default = ']);
      continue;
    }
    if (node.type === 'ImportDeclaration') {
      const bindings = node.specifiers.map((binding): [string, string] => {
        if (binding.type === 'ImportSpecifier')
          return [nameOf(binding.imported), binding.local.name];
        return [binding.type === 'ImportDefaultSpecifier' ? 'default' : '*', binding.local.name];
      });
      found.imports.push({specifier: nameOf(node.source), bindings});
    } else if (node.type === 'ExportAllDeclaration') {
      found.imports.push({specifier: nameOf(node.source), bindings: []});
      found.stars.push(nameOf(node.source));
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const {exported, local} of node.specifiers) {
        found.exports.set(nameOf(exported), nameOf(local));
      }
    } else continue;
    found.edits.push([node.start, node.end, code.slice(node.start, node.end).replace(/./g, '')]);
  }
  return found;
}

function expressionEdits(
  program: Program,
  exported: ReadonlySet<string>,
  lazyImports: string[],
): Edit[] {
  const edits: Edit[] = [];
  const announce = ({start, end}: Node, target: Node & {name?: string}): void => {
    if (!target.type.endsWith('Pattern') && !exported.has(target.name ?? '')) return;
    edits.push([start, start, '$module.changed('], [end, end, ')']);
  };
  simple(program, {
    AssignmentExpression: node => announce(node, node.left),
    UpdateExpression: node => announce(node, node.argument),
    // The stand-ins are as long as what they replace, which keeps columns in place.
    ImportExpression({start, source}): void {
      edits.push([start, start + 'import'.length, '$fetch']);
      if (source.type === 'Literal') lazyImports.push(nameOf(source));
    },
    MetaProperty({meta, start, end}): void {
      if (meta.name === 'import') edits.push([start, end, '$importMeta']);
    },
  });
  return edits;
}

function applyEdits(code: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += code.slice(position, start) + text;
    position = end;
  }
  return result + code.slice(position);
}
