// The items that stay mounted out of view, because something about the whole column depends on them.
import type {ElementNode} from '../../reconciler/tree/element.js';
import {countUnchanged, type LazyItems} from './items.js';

const NONE = -1;

/** Whether the view decides a box's width, whatever is in it. */
function isStretched(node: ElementNode): boolean {
  const {parentNode: parent, props} = node;
  if (!parent || node.kind === 'viewport' || typeof props.width === 'number') return true;
  const isInColumn = parent.props.flexDirection?.startsWith('column');
  const fills = isInColumn
    ? (props.alignSelf ?? parent.props.alignItems ?? 'stretch') === 'stretch'
    : Boolean(props.flexGrow) && props.flexShrink !== 0;
  return (fills || props.width !== undefined) && isStretched(parent);
}

function findFocusable(items: LazyItems, from: number, step: 1 | -1, stop = NONE): number {
  for (let index = from; index > stop && index < items.count; index += step)
    if (items.isFocusable?.(index)) return index;
  return NONE;
}

export class Pins {
  private items: LazyItems | undefined;
  private first = NONE;
  private last = NONE;
  private widest: number | undefined;
  private aroundFocus: readonly number[] = [];

  /** The widest item, and all that Tab could go to next: from outside, or from the `focused` item. */
  of(items: LazyItems, column: ElementNode, focused: number | undefined): number[] {
    if (items !== this.items) this.renew(items);
    if (focused !== this.aroundFocus[0]) {
      this.aroundFocus =
        focused === undefined
          ? []
          : [focused, findFocusable(items, focused - 1, -1), findFocusable(items, focused + 1, 1)];
    }
    const widest = items.estimateWidth && !isStretched(column) ? this.findWidest(items) : NONE;
    return [this.first, this.last, widest, ...this.aroundFocus].filter(index => index !== NONE);
  }

  private renew(items: LazyItems): void {
    const unchanged = countUnchanged(items, this.items);
    const {first, last} = this;
    [this.items, this.widest, this.aroundFocus] = [items, undefined, []];
    if (!items.isFocusable) {
      [this.first, this.last] = [NONE, NONE];
      return;
    }
    if (first === NONE || first >= unchanged) this.first = findFocusable(items, unchanged, 1);
    // The search from the end can stop at the unchanged items, if it is known what they hold.
    const isKnown = last < unchanged;
    const found = findFocusable(items, items.count - 1, -1, isKnown ? unchanged - 1 : NONE);
    this.last = found === NONE && isKnown ? last : found;
  }

  private findWidest(items: LazyItems): number {
    if (this.widest !== undefined) return this.widest;
    let [widest, most] = [NONE, 0];
    for (let index = 0; index < items.count; index++) {
      const width = items.estimateWidth?.(index) ?? 0;
      if (width > most) [widest, most] = [index, width];
    }
    this.widest = widest;
    return widest;
  }
}
