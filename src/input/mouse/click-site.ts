import type {Point} from '../../../layout/rect.js';
import {closest, isDisplayed, isWithin} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import {inputPropsOf} from '../handlers.js';
import type {Pane} from './pane.js';
import {type Spot, spotAt} from './spot.js';

export function hearsClicks(node: ElementNode): boolean {
  const {onClick, onDoubleClick, onPress} = inputPropsOf(node);
  return Boolean(onClick || onDoubleClick || onPress);
}

/** What a click was on, to tell whether another on the same cell is on the same thing. */
export class ClickSite {
  private readonly hearer: ElementNode | undefined;
  private spots: [own: Spot, below: Spot] | undefined;

  constructor(
    private readonly pane: Pane,
    target: ElementNode | undefined,
    private readonly at: Point,
  ) {
    this.hearer = closest(target, hearsClicks);
  }

  /** One element may show many items. A click often redraws its own, so the text is noted after it. */
  noteContent(): void {
    const {pane, at} = this;
    if (isDisplayed(pane.node))
      this.spots ??= [spotAt(pane, at), spotAt(pane, {x: at.x, y: at.y + 1})];
  }

  isHitBy(target: ElementNode | undefined): boolean {
    const {hearer, spots, at} = this;
    if (hearer ? !isWithin(target, hearer) : closest(target, hearsClicks)) return false;
    const now = spots?.[0]();
    // Text that is gone was either redrawn, or removed so that the next row closed up.
    return now ? now.y === at.y : spots?.[1]()?.y !== at.y;
  }
}
