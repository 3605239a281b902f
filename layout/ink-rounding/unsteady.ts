import {hasBasis, wraps} from '../style/flex-style.js';
import {isExpanded, type LayoutNode} from '../tree/node.js';
import {snapToCell} from './cells.js';
import {roundAlike} from './reused-answers.js';

const hasPercentLimit = ({style: {props}}: LayoutNode): boolean =>
  typeof props.minHeight === 'string' || typeof props.maxHeight === 'string';

/** Yoga resets the layout of a node that is taken out of its parent. */
function forgetPlaces(node: LayoutNode): void {
  if (!isExpanded(node)) return;
  let index = 0;
  for (const child of node.children) {
    if (!node.yoga || !child.yoga || child.kind === 'layer') continue;
    child.yoga.unlink();
    child.yoga.linkInto(node.yoga, index++);
    forgetPlaces(child);
  }
}

/**
 * In a few cases Yoga's result depends on what is in its cache. For an updated tree to match a fresh
 * one, and so Ink's, the Yoga nodes concerned are worked out afresh in every run.
 */
export class Unsteady {
  private readonly texts = new Set<LayoutNode>();
  private readonly boxes = new Set<LayoutNode>();
  private readonly baselines = new Set<LayoutNode>();
  private readonly toRound = new Set<LayoutNode>();
  private hasNews = false;

  /**
   * Looks at the answers that a text has given, for one that Yoga will wrongly reuse.
   * Example: text wrapped at 10.4 cells may report a width of 9, and then wrap otherwise when it is
   * given 9. A fresh tree keeps the first height; an updated one may only be asked for the second.
   */
  checkText(node: LayoutNode): void {
    if (!this.texts.has(node) && node.text?.wrapsOtherwiseAtOwnWidth()) this.addText(node);
  }

  /**
   * A squeezed text that is given two widths that round alike, in a layout's last run, gets a node
   * with Yoga's rounding on until the next layout. That node confuses them as Ink's does.
   * Example: a label of 3 cells is measured at 3, then shrunk to 2.8, and in Ink does not wrap.
   */
  checkWidth(node: LayoutNode, given: number): void {
    const {text, yoga} = node;
    if (!text || !yoga || yoga.isRounding || text.naturalWidth < given) return;
    const width = snapToCell(given);
    if (!text.wasOffered(other => other !== width && roundAlike(other, width))) return;
    this.toRound.add(node);
    this.addText(node);
  }

  /**
   * Yoga keeps the first basis or percentage limit that it works out, in whichever pass that was.
   * Example: `flexBasis="50%"` in a pane that is first offered 160 cells and then given 100 is 80
   * in a fresh tree. In an updated one the first offer is cached, and it would be 50.
   * It also takes a height of 1.99999 for a cached 2, at which a wrapping column breaks otherwise.
   */
  checkStyle(node: LayoutNode): void {
    const {style} = node;
    if (hasBasis(style) || hasPercentLimit(node) || (style.isColumn && wraps(style)))
      this.boxes.add(node);
    else this.boxes.delete(node);
  }

  /**
   * While measuring, Yoga finds a baseline from where the last run left the children.
   * Example: a child with `paddingTop={1}` has its text at row 0 in a fresh tree's first pass, but
   * at row 1 in an updated one's, so the line would come out a row taller.
   */
  setBaseline(node: LayoutNode, usesBaseline: boolean): void {
    if (usesBaseline) this.baselines.add(node);
    else this.baselines.delete(node);
  }

  remove(node: LayoutNode): void {
    this.texts.delete(node);
    this.boxes.delete(node);
    this.baselines.delete(node);
    this.toRound.delete(node);
  }

  /** Call it before each run. */
  forget(): void {
    this.toRound.clear();
    for (const node of this.baselines) forgetPlaces(node);
    for (const {yoga, text} of this.texts) {
      text?.forgetAnswers();
      yoga?.markDirty();
    }
    for (const node of this.boxes) node.yoga?.forgetLayout();
  }

  /** Whether a text was found since the last call, so that Yoga must run again. */
  takeNews(): boolean {
    const {hasNews} = this;
    this.hasNews = false;
    return hasNews;
  }

  get rounded(): LayoutNode[] {
    return [...this.texts].filter(({yoga}) => yoga?.isRounding);
  }

  takeRounding(): LayoutNode[] {
    const nodes = [...this.toRound];
    this.toRound.clear();
    return nodes;
  }

  private addText(node: LayoutNode): void {
    this.hasNews ||= !this.texts.has(node);
    this.texts.add(node);
  }
}
