import type {AnyNode, CallExpression, Program} from 'acorn';
import {ancestor} from 'acorn-walk';

/**
 * The code that tells Fast Refresh of a module's top-level components and hooks, through
 * `$module.declare(value, name, signature, getHooks)`. It does the work of React's Babel plugin,
 * without loading Babel.
 */
export function refreshEpilogue(program: Program, code: string): string {
  const definitions = program.body.flatMap(definitionsIn);
  const imported = program.body.flatMap(node =>
    node.type === 'ImportDeclaration' ? node.specifiers.map(({local}) => local.name) : [],
  );
  const topLevel = new Set([...imported, ...definitions.map(([name]) => name)]);
  const declare = ([name, node]: [string, AnyNode]): string => {
    const {signature, hooks} = hookCalls(node, code);
    const reachable = hooks.filter(hook => topLevel.has(hook.split('.')[0] ?? ''));
    return `$module.declare(${name},"${name}",${JSON.stringify(signature)},()=>[${reachable}]);`;
  };
  return definitions.map(declare).join('\n');
}

function definitionsIn(node: AnyNode): Array<[string, AnyNode]> {
  if (node.type === 'FunctionDeclaration' && node.id) return [[node.id.name, node]];
  if (node.type !== 'VariableDeclaration') return [];
  const defines = /^(ArrowFunction|Function|Class|Call)Expression$/;
  return node.declarations.flatMap(
    ({id, init}): Array<[string, AnyNode]> =>
      id.type === 'Identifier' && init && defines.test(init.type) ? [[id.name, init]] : [],
  );
}

/** State survives an edit only while the signature, which sums up the hook calls, stays the same. */
function hookCalls(definition: AnyNode, code: string): {signature: string; hooks: string[]} {
  const text = (node: AnyNode | undefined): string =>
    node ? code.slice(node.start, node.end) : '';
  const calls: string[] = [];
  const hooks: string[] = [];
  ancestor(definition, {
    CallExpression(call: CallExpression, _, ancestors): void {
      const callee = text(call.callee);
      const name = /^(?:[\w$]+\.)?(use[A-Z][\w$]*)$/.exec(callee)?.[1];
      if (!name) return;
      const parent = ancestors.at(-2);
      // esbuild numbers a variable that shadows another, which an unrelated edit can change.
      const target =
        parent?.type === 'VariableDeclarator' ? text(parent.id).replace(/\d+/g, '') : '';
      const initial = call.arguments[['useState', 'useReducer'].indexOf(name)];
      calls.push(`${name}{${target}}(${text(initial)})`);
      hooks.push(callee);
    },
  });
  return {signature: calls.join('\n'), hooks};
}
