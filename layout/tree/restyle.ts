import type {LayoutProps} from '../style/layout-style.js';
import {styleOf} from '../style/shared-styles.js';
import {damageNode} from './damage.js';
import type {LayoutNode} from './node.js';

/** Works out a node's style from its own and what is imposed on it. */
export function restyle(node: LayoutNode): void {
  const {ownStyle, imposed, style: old, tree} = node;
  const style = imposed ? styleOf(Object.assign({}, ownStyle.props, imposed)) : ownStyle;
  if (style === old) return;
  const paintsOtherwise =
    style.borders !== old.borders ||
    style.clipsX !== old.clipsX ||
    style.clipsY !== old.clipsY ||
    style.zIndex !== old.zIndex ||
    style.stickyEdge !== old.stickyEdge;
  if (paintsOtherwise) damageNode(node);
  node.style = style;
  if (paintsOtherwise) tree?.repaint(node);
  tree?.restyled(node);
}

/** Sets props of the engine's over a node's own. One that is `undefined` is given back to it. */
export function impose(node: LayoutNode, props: LayoutProps): void {
  const old: Record<string, unknown> = node.imposed ?? {};
  let imposed: Record<string, unknown> | undefined;
  let isNew = false;
  for (const name in props) isNew ||= props[name as keyof LayoutProps] !== old[name];
  if (!isNew) return;
  for (const [name, value] of Object.entries(Object.assign({}, old, props))) {
    if (value === undefined) continue;
    imposed ??= {};
    imposed[name] = value;
  }
  node.imposed = imposed;
  restyle(node);
}
