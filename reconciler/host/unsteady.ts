import type {ElementNode} from './nodes.js';

const hasPercentLimit = ({props}: ElementNode): boolean =>
  typeof props.minHeight === 'string' || typeof props.maxHeight === 'string';

/** A basis counts only where the parent's size is known, which a row's width always is. */
const hasFixedBasis = ({props, parentNode}: ElementNode): boolean =>
  typeof props.flexBasis === 'number' && !parentNode?.props.flexDirection?.startsWith('column');

/** Yoga resets the layout of a node that is taken out of its parent. */
function forgetPlaces({box, boxes, isExpanded}: ElementNode): void {
  const linked = isExpanded ? boxes.filter(child => child.isLinked) : [];
  for (const [index, child] of linked.entries()) {
    if (!box || !child.box) continue;
    box.node.removeChild(child.box.node);
    box.node.insertChild(child.box.node, index);
    forgetPlaces(child);
  }
}

/**
 * In a few cases Yoga's result depends on what is in its cache. For an updated tree to match a fresh
 * one, and so Ink's, the elements concerned are worked out afresh in every run.
 */
export class Unsteady {
  private readonly texts = new Set<ElementNode>();
  private readonly boxes = new Set<ElementNode>();
  private readonly baselines = new Set<ElementNode>();
  private readonly toRound = new Set<ElementNode>();
  private hasNews = false;

  /** For a text that wraps otherwise at the width it reports, where Yoga takes it to be the same. */
  addText(node: ElementNode): void {
    this.hasNews ||= !this.texts.has(node);
    this.texts.add(node);
  }

  /**
   * Ink's Yoga answers for a squeezed text from any width that rounds alike. One that is given two
   * such widths in a layout's last run gets a node that does the same, until the next layout.
   */
  checkWidth(node: ElementNode, width: number): void {
    if (!node.box || node.box.isRounding) return;
    if (node.contentWidth < width || !node.box.wasMeasuredNear(width)) return;
    this.toRound.add(node);
    this.addText(node);
  }

  /** Yoga keeps the first basis or percentage limit that it works out, in whichever pass that was. */
  checkStyle(node: ElementNode): void {
    if (!node.text && (node.props.flexBasis !== undefined || hasPercentLimit(node)))
      this.boxes.add(node);
    else this.boxes.delete(node);
  }

  /** While measuring, Yoga finds a baseline from where the last run left the children. */
  addBaseline(node: ElementNode): void {
    this.baselines.add(node);
  }

  remove(node: ElementNode): void {
    this.texts.delete(node);
    this.boxes.delete(node);
    this.baselines.delete(node);
  }

  /** Call it before each run. */
  forget(): void {
    this.toRound.clear();
    for (const node of this.baselines) forgetPlaces(node);
    for (const {box} of this.texts) box?.markDirty();
    for (const node of this.boxes)
      if (!hasFixedBasis(node) || hasPercentLimit(node)) node.box?.forgetLayout();
  }

  /** Whether an element was found since the last call, so that Yoga must run again. */
  takeNews(): boolean {
    const {hasNews} = this;
    this.hasNews = false;
    return hasNews;
  }

  get rounded(): ElementNode[] {
    return [...this.texts].filter(({box}) => box?.isRounding);
  }

  takeRounding(): ElementNode[] {
    const nodes = [...this.toRound];
    this.toRound.clear();
    return nodes;
  }
}
