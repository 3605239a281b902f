import {shapeString} from '../../layout/text/shape.js';
import {styledLines} from '../../layout/text/styled-string.js';
import {closest} from '../tree/ancestry.js';
import type {ElementNode, HostNode} from '../tree/element.js';
import {ownText} from '../tree/props.js';

const UNSTYLED = {colorDepth: 1, hasStyles: false} as const;

const plainLines = (text: string): string[] => styledLines(shapeString(text, 1), UNSTYLED);

function spokenChildren(node: ElementNode): string {
  if (node.isText) return ownText(node.props.children) ?? node.parts.map(spoken).join('');
  const direction = node.props.flexDirection ?? 'row';
  const children = node.box.children.map(box => box.owner);
  const parts = children
    .filter(child => child.kind !== 'static')
    .map(spoken)
    .filter(Boolean);
  if (direction.endsWith('reverse')) parts.reverse();
  const hasLayer = children.some(child => child.kind === 'layer');
  return parts.join(direction.startsWith('row') && !hasLayer ? ' ' : '\n');
}

function spoken(node: HostNode): string {
  if ('nodeValue' in node) return node.isHidden ? '' : node.nodeValue;
  const {props} = node;
  if (!node.isShown || props['aria-hidden']) return '';
  let text = props['aria-label'] || spokenChildren(node);
  // Tab stops count from the start of each text, and a sequence left unfinished ends with it.
  if (node.kind === 'text') text = plainLines(text).join('\n');
  const states = Object.entries(props['aria-state'] ?? {}).filter(([, isSet]) => isSet);
  if (states.length > 0) text = `(${states.map(([name]) => name).join(', ')}) ${text}`;
  const role = props['aria-role'];
  return role && role !== node.parentNode?.props['aria-role'] ? `${role}: ${text}` : text;
}

/** A static element has no label of its own, but one round it speaks in its place. */
function spokenStatic(node: ElementNode): string {
  const isReplaced = closest(
    node.parentNode,
    ({props}) => props['aria-hidden'] || props['aria-label'],
  );
  return isReplaced ? '' : spokenChildren(node);
}

/** An element as lines of plain text, with roles and states in words and nothing decorative. */
export const screenReaderLines = (node: ElementNode): string[] =>
  plainLines(node.kind === 'static' ? spokenStatic(node) : spoken(node));
