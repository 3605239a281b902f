import type {AnyNode, Program} from 'acorn';

const isPlainKey = (part: AnyNode): boolean =>
  part.type === 'Property' &&
  !part.computed &&
  part.key.type === 'Identifier' &&
  // What `memo` and `lazy` give is an object with this key.
  part.key.name !== '$$typeof';

function isPlain(node: AnyNode | null | undefined): boolean {
  switch (node?.type) {
    case 'Literal':
    case 'TemplateLiteral':
    case 'ArrayExpression':
      return true;
    case 'ObjectExpression':
      return node.properties.every(isPlainKey);
    default:
      return false;
  }
}

/** Whether the variable that is exported as the default holds a literal, and so cannot be called. */
export function isPlainDefault(program: Program, variable = ''): boolean {
  // esbuild's own name for the value of `export default`. Any other may be assigned again.
  if (!/_default\d*$/.test(variable)) return false;
  return program.body
    .flatMap(node => (node.type === 'VariableDeclaration' ? node.declarations : []))
    .some(({id, init}) => id.type === 'Identifier' && id.name === variable && isPlain(init));
}
