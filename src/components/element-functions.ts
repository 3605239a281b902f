import {Anchor, containerOf} from '../../layout/tree/index.js';
import {blockOf, closest, isDisplayed} from '../../reconciler/tree/ancestry.js';
import type {ElementBox} from '../../reconciler/tree/element.js';
import {rectOf} from '../../reconciler/tree/geometry.js';
import {handleOf} from '../../reconciler/tree/handle.js';
import {reveal} from '../input/focus/reveal.js';
import {isModal} from '../input/focus/scopes.js';
import {interactionOf} from '../input/interaction.js';
import {type DOMElement, nodeOf} from './element.js';

export type ElementMetrics = {
  /** The column of its left edge in the frame, before any scrolling. */
  x: number;
  /** The row of its top edge in the frame, before any scrolling. */
  y: number;
  width: number;
  height: number;
  /** The width inside its border. */
  clientWidth: number;
  /** The height inside its border. */
  clientHeight: number;
};

/** An element's place and size. They are zero for one that is hidden or not mounted. */
export function measureElement(element: DOMElement): ElementMetrics {
  const node = element ? blockOf(nodeOf(element)) : undefined;
  if (!node || !isDisplayed(node))
    return {x: 0, y: 0, width: 0, height: 0, clientWidth: 0, clientHeight: 0};
  node.tree?.layOut();
  let [x, y] = [0, 0];
  for (let outer: ElementBox | undefined = node.box; outer; outer = containerOf(outer)) {
    x += outer.left;
    y += outer.top;
  }
  const {width, height, style} = node.box;
  const clientWidth = Math.max(0, width - style.x.border);
  const clientHeight = Math.max(0, height - style.y.border);
  return {x, y, width, height, clientWidth, clientHeight};
}

/** Where an element is in the frame now, after scrolling. All is zero for one that is hidden or not mounted. */
export function getBoundingBox(
  element: DOMElement,
): Pick<ElementMetrics, 'x' | 'y' | 'width' | 'height'> {
  const node = element ? nodeOf(element) : undefined;
  if (!node || !isDisplayed(node)) return {x: 0, y: 0, width: 0, height: 0};
  node.tree?.layOut();
  const {left, top, right, bottom} = rectOf(node);
  return {x: left, y: top, width: right - left, height: bottom - top};
}

/** Gives focus to an element, or else to the first thing in it that can have it. Says if it could. */
export function focusElement(element: DOMElement | null): boolean {
  const interaction = element ? interactionOf(nodeOf(element)) : undefined;
  if (!element || !interaction) return false;
  // Otherwise an `autoFocus` from the same commit would take focus straight back.
  interaction.settle();
  return interaction.focus.enter(nodeOf(element));
}

/** The box of the nearest modal `FocusScope` round an element, such as a dialog's. */
export function closestModal(element: DOMElement | null): DOMElement | undefined {
  const modal = element ? closest(nodeOf(element), isModal) : undefined;
  return modal && (handleOf(modal) as DOMElement);
}

/** Scrolls the views round an element by the least that shows it. */
export function scrollIntoView(element: DOMElement | null): void {
  if (element && isDisplayed(nodeOf(element))) reveal(nodeOf(element));
}

/** If the text on a tracked row goes, that on this many rows below can stand in for it. */
const STAND_IN_ROWS = 8;

/**
 * Remembers what is on a row of an element, counted from its top. The result gives the row where that
 * is now, after text has been wrapped anew or rows have come and gone, while the element is mounted.
 */
export function trackRow(element: DOMElement, row: number): () => number | undefined {
  const node = blockOf(nodeOf(element));
  node.tree?.layOut();
  let anchor = isDisplayed(node) ? new Anchor(node.box, row, STAND_IN_ROWS) : undefined;
  return () => {
    node.tree?.layOut();
    const found = isDisplayed(node) ? anchor?.find() : undefined;
    // What is on the row may be new, and is what the next change must be measured from.
    if (found !== undefined) anchor = new Anchor(node.box, found, STAND_IN_ROWS, anchor);
    return found;
  };
}
