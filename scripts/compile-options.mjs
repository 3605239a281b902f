// How the engine's source is compiled: for dist/, and for benchmarks that import it directly.
import {parse} from 'acorn';
import {simple} from 'acorn-walk';

export const compileOptions = {target: 'node20.19'};

/**
 * esbuild turns each top-level `const` into a `var`, which V8 must read afresh at every use, even in a
 * loop over cells. This turns back those that are never assigned to. No column moves, so source maps hold.
 */
export function restoreConstants(bundle) {
  const program = parse(bundle, {ecmaVersion: 'latest', sourceType: 'module', allowHashBang: true});
  const assigned = new Set();
  simple(program, {
    AssignmentExpression: ({left}) => addNames(bundle, left, assigned),
    UpdateExpression: ({argument}) => addNames(bundle, argument, assigned),
  });
  const starts = new Set(
    program.body
      .filter(({kind, declarations}) => kind === 'var' && declarations.length === 1)
      .map(({start}) => start),
  );
  return bundle.replace(/^var ([\w$]+) = /gm, (whole, name, start) =>
    starts.has(start) && !assigned.has(name) ? `const ${name}=` : whole,
  );
}

function addNames(bundle, target, names) {
  if (target.type === 'MemberExpression') return;
  for (const name of bundle.slice(target.start, target.end).match(/[\w$]+/g)) names.add(name);
}
