import {Filling} from './filling.js';
import {isDisplayed} from './geometry.js';
import {containerOf, type LayoutNode} from './node.js';
import {Yielding} from './yielding.js';

/** Sets the props that depend on where a box is in the tree: for `fillParent`, and round scrolling. */
export class Claims {
  /** Whether any box has come, gone, been hidden or been restyled since they were last applied. */
  areStale = false;
  private readonly fillings = new Map<LayoutNode, Filling>();
  private readonly viewports = new Set<LayoutNode>();
  private readonly yielding = new Yielding();

  /** Takes account of a box that is new, or has a new style. */
  track(node: LayoutNode): void {
    if (node.kind === 'viewport') this.viewports.add(node);
    if (node.style.fillsParent && containerOf(node)) {
      if (!this.fillings.has(node)) this.fillings.set(node, new Filling(node));
    } else if (this.fillings.size > 0) {
      const filling = this.fillings.get(node);
      this.fillings.delete(node);
      filling?.withdraw();
    }
  }

  forget(node: LayoutNode): void {
    if (node.kind === 'viewport') this.viewports.delete(node);
    if (this.fillings.size > 0) this.fillings.delete(node);
  }

  apply(): void {
    if (this.viewports.size + this.fillings.size + this.yielding.size > 0) {
      const scrollers = [...this.viewports];
      for (const [node, filling] of this.fillings) {
        filling.apply();
        if (filling.isYielding) scrollers.push(node);
      }
      this.yielding.update(scrollers.filter(isDisplayed));
    }
    this.areStale = false;
  }

  /** One box's claim bears on another's, so all start again together. Returns whether any changed. */
  restart(hasYogaWork: boolean): boolean {
    if (this.fillings.size === 0) return false;
    const fillings = [...this.fillings.values()];
    if (!hasYogaWork && !fillings.some(filling => filling.isInDoubt)) return false;
    if (fillings.filter(filling => filling.restart()).length === 0) return false;
    this.apply();
    return true;
  }

  /** Lets each box that fills look at what a pass gave it, and ask otherwise. */
  review(columns: number): void {
    for (const filling of this.fillings.values())
      if (filling.review(columns, this.fillings)) this.areStale = true;
    if (this.areStale) this.apply();
  }
}
