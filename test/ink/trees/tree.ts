import {createElement} from 'react';

/** Trees are plain data, so that they can be shrunk and printed; they name their transforms. */
export const transforms = {
  identity: line => line,
  vowels: line => line.replace(/\x1b\].*?\x07|[aiou]/g, match => (match.length > 1 ? match : '*')),
  underline: line => `\x1b[4m${line}\x1b[24m`,
  numbered: (line, index) => `${index}:${line}`,
};

export function toElement(engine, node, key?) {
  if (typeof node === 'string') return node;
  const {type, props, children} = node;
  if (type === 'Static') {
    const renderItem = (item, index) => toElement(engine, item, index);
    return createElement(engine.Static, {key, items: children, style: props}, renderItem);
  }
  const transform = props.transform ? {transform: transforms[props.transform]} : {};
  const elements = children.map(child => toElement(engine, child));
  return createElement(engine[type], {key, ...props, ...transform}, ...elements);
}

export function toJsx(node) {
  if (typeof node === 'string') return `{${JSON.stringify(node)}}`;
  const props = Object.entries(node.props).map(
    ([name, value]) => ` ${name}={${JSON.stringify(value)}}`,
  );
  return `<${node.type}${props.join('')}>${node.children.map(toJsx).join('')}</${node.type}>`;
}
