const isInline = node =>
  typeof node === 'string' || node.type === 'Text' || node.type === 'Transform';
const stringParts = /\x1b\[[\d;]*m|\x1b\].*?\x07|\s|[^\s\x1b]+/gu;

function* simplerStrings(text) {
  const parts = text.match(stringParts) ?? [];
  for (const index of parts.keys()) yield parts.toSpliced(index, 1).join('');
  for (const [index, part] of parts.entries()) {
    if (part !== 'a' && !/^[\s\x1b]/.test(part)) yield parts.with(index, 'a').join('');
  }
}

/** Every valid tree that is one step simpler, the biggest steps first. */
function* simpler(node, isInText = false) {
  if (typeof node === 'string') return yield* simplerStrings(node);
  const {props, children} = node;
  yield* children.filter(child => isInText || typeof child !== 'string');
  for (const index of children.keys()) yield {...node, children: children.toSpliced(index, 1)};
  for (const name of Object.keys(props).filter(name => name !== 'transform')) {
    const {[name]: _, ...rest} = props;
    yield {...node, props: rest};
  }
  for (const [index, child] of children.entries()) {
    for (const next of simpler(child, isInline(node)))
      yield {...node, children: children.with(index, next)};
  }
}

/** Simplifies a tree for as long as it still `differs`. */
export async function shrink(tree, differs) {
  // Steps that have just failed seldom work next time, so each search resumes past them.
  for (let start = 0; ; ) {
    const candidates = [...simpler(tree)];
    const order = [...candidates.keys()].map(step => (step + start) % candidates.length);
    start = -1;
    for (const index of order) {
      if (!(await differs(candidates[index]))) continue;
      [tree, start] = [candidates[index], index];
      break;
    }
    if (start < 0) return tree;
  }
}
