import type {Size} from '../../layout/rect.js';
import {floorCell} from '../../layout/rounding.js';
import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {readEscapes} from '../../layout/text/escapes.js';
import {fitText} from '../../layout/text/fit.js';
import type {Palette} from '../../layout/text/palette.js';
import {
  EMPTY_TEXT,
  lineCount,
  type ShapedText,
  type Span,
  shapeSpans,
  shapeString,
} from '../../layout/text/shape.js';
import {styledLines} from '../../layout/text/styled-string.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import type {Measurable} from '../../layout/yoga-box.js';
import type {ElementNode} from './nodes.js';
import {ownText} from './props.js';

/** How one terminal shows text. */
export type TextSettings = {readonly palette: Palette; readonly ambiguousWidth: AmbiguousWidth};

type Transform = (line: string, index: number) => string;

const transformLines = (text: ShapedText, transform: Transform, palette: Palette): string =>
  styledLines(text, palette)
    .map((line, index) => transform(line, index))
    .join('\n');

/** Adds a string's spans. `pen` is the style that escape sequences before it left in force. */
function addString(
  text: string,
  owner: ElementNode,
  [outer, pen]: [outer: CellStyle, pen: CellStyle],
  spans: Span[],
): CellStyle {
  return readEscapes(text, pen, (part, style) => {
    spans.push({text: part, style: overlayStyle(outer, style), owner});
  });
}

/** Flattens an element's text. The styles of its escape sequences end with it. */
function addChildren(
  node: ElementNode,
  outer: CellStyle,
  spans: Span[],
  settings: TextSettings,
): void {
  // Neighbouring strings are joined first, since one escape sequence may lie across them.
  let pending = ownText(node.props.children) ?? '';
  let pen = PLAIN;
  for (const child of node.childNodes) {
    if (child.isHidden) continue;
    if ('nodeValue' in child) {
      pending += child.nodeValue;
      continue;
    }
    pen = addString(pending, node, [outer, pen], spans);
    pending = '';
    addSpan(child, overlayStyle(overlayStyle(outer, pen), child.look), spans, settings);
  }
  addString(pending, node, [outer, pen], spans);
}

function addSpan(node: ElementNode, style: CellStyle, spans: Span[], settings: TextSettings): void {
  const {transform} = node.props;
  if (!transform) {
    addChildren(node, style, spans, settings);
    return;
  }
  const text = transformLines(shapeElement(node, settings), transform, settings.palette);
  addString(text, node, [style, PLAIN], spans);
}

/** An element's text, unwrapped. Its own style is left out, so that a change of it reshapes nothing. */
export function shapeElement(node: ElementNode, settings: TextSettings): ShapedText {
  const spans: Span[] = [];
  addChildren(node, PLAIN, spans, settings);
  return shapeSpans(spans, settings.ambiguousWidth);
}

/** The shaped text of one element, and its last wrapping. */
export class TextContent implements Measurable {
  /** What is painted: the text fitted to the element's width, and transformed. */
  block = EMPTY_TEXT;
  private blockWidth = -1;
  private shaped = EMPTY_TEXT;
  private fitted = EMPTY_TEXT;
  private fittedWidth = -1;

  constructor(
    private readonly node: ElementNode,
    private readonly settings: TextSettings,
  ) {}

  reshape(): void {
    this.shaped = shapeElement(this.node, this.settings);
    this.fittedWidth = -1;
    this.blockWidth = -1;
  }

  measure(offered: number): Size {
    const width = floorCell(offered);
    // Yoga offers a fraction of a cell to a text that it is about to round up to one.
    const text = width === 0 && offered > 0 ? this.shaped : this.fit(width);
    return {width: text.width, height: lineCount(text)};
  }

  /** Makes `block` for the element's final width. */
  settle(width: number): void {
    if (width === this.blockWidth) return;
    this.blockWidth = width;
    const {transform} = this.node.props;
    const {palette, ambiguousWidth} = this.settings;
    const text = this.fit(width);
    this.block = transform
      ? shapeString(transformLines(text, transform, palette), ambiguousWidth)
      : text;
  }

  private fit(width: number): ShapedText {
    if (this.shaped.width <= width) return this.shaped;
    if (width !== this.fittedWidth) {
      this.fittedWidth = width;
      this.fitted = fitText(this.shaped, width, this.node.props.wrap, this.settings.ambiguousWidth);
    }
    return this.fitted;
  }
}
