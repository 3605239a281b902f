import {forgetAnswers} from '../closed-form/answers.js';
import {containerOf, type LayoutNode} from './node.js';

/** After this many layouts, the nodes that were handed to Yoga are tried in closed form again. */
const LAYOUTS_BEFORE_RETRY = 64;

/**
 * Keeps from the closed form the nodes for which Yoga's cache decides the result. The answers that
 * raise a doubt may be left from an earlier layout, so a node is first asked afresh.
 */
export class Doubts {
  private readonly raised = new Set<LayoutNode>();
  private readonly askedAfresh = new Set<LayoutNode>();
  private readonly refused = new Set<LayoutNode>();
  private readonly handedOver = new Set<LayoutNode>();
  /** The texts that were taken back early for this layout. */
  private readonly retried = new Set<LayoutNode>();
  /** Those that had to go straight back, and so wait for the retry of all. */
  private readonly stubborn = new Set<LayoutNode>();
  private layoutsLeft = 0;

  /** `askAgain` has a node's answers worked out afresh for whoever was given them. */
  constructor(private readonly askAgain: (node: LayoutNode) => void) {}

  get hasAny(): boolean {
    return this.raised.size + this.refused.size > 0;
  }

  raise(node: LayoutNode): void {
    this.raised.add(node);
  }

  /** For a node that is known to need Yoga. */
  refuse(node: LayoutNode): void {
    this.refused.add(node);
  }

  beginLayout(): void {
    if (this.askedAfresh.size > 0) this.askedAfresh.clear();
    if (this.handedOver.size === 0 || --this.layoutsLeft > 0) return;
    for (const node of this.handedOver) {
      node.needsYoga = false;
      node.tree?.changed(node);
    }
    this.handedOver.clear();
    this.stubborn.clear();
  }

  endLayout(): void {
    if (this.retried.size > 0) this.retried.clear();
  }

  /** A text was most likely doubted for its exact width, so with new words it is tried again now. */
  textChanged(node: LayoutNode): void {
    if (this.stubborn.has(node) || !this.handedOver.delete(node)) return;
    node.needsYoga = false;
    this.retried.add(node);
  }

  /** Acts on the doubts that a pass has raised, after which another is needed. */
  resolve(): void {
    for (const node of this.raised) {
      if (this.askedAfresh.has(node)) this.refused.add(node);
      this.askedAfresh.add(node);
      for (let outer: LayoutNode | undefined = node; outer; outer = containerOf(outer)) {
        forgetAnswers(outer);
        this.askAgain(outer);
      }
    }
    for (const node of this.refused) {
      if (node.needsYoga) continue;
      if (this.handedOver.size === 0) this.layoutsLeft = LAYOUTS_BEFORE_RETRY;
      this.handedOver.add(node);
      if (this.retried.has(node)) this.stubborn.add(node);
      node.needsYoga = true;
      node.tree?.changed(node);
    }
    this.raised.clear();
    this.refused.clear();
  }

  /** Stops looking after a node, which has left the tree or has been given to Yoga for good. */
  forget(node: LayoutNode): void {
    this.handedOver.delete(node);
    this.stubborn.delete(node);
  }
}
