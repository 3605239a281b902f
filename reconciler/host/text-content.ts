import type {Size} from '../../layout/rect.js';
import {fitText, isTruncating} from '../../layout/text/fit.js';
import type {Palette} from '../../layout/text/palette.js';
import {
  EMPTY_TEXT,
  lineCount,
  type ShapedText,
  shapeSpans,
  shapeString,
} from '../../layout/text/shape.js';
import {styledLines} from '../../layout/text/styled-string.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import type {Measurable} from '../../layout/yoga-box.js';
import type {ElementNode} from './nodes.js';
import {spansOf, transformLines} from './text-spans.js';

/** How one terminal shows text. */
export type TextSettings = {readonly palette: Palette; readonly ambiguousWidth: AmbiguousWidth};

/** The shaped text of one element, and its last wrapping. */
export class TextContent implements Measurable {
  /** What is painted: the text fitted to the element's width, and transformed. */
  block = EMPTY_TEXT;
  /** The cells by which a transform has made the text wider. */
  growth = 0;
  private blockWidth = -1;
  private shaped = EMPTY_TEXT;
  private fitted = EMPTY_TEXT;
  private fittedWidth = -1;

  constructor(
    private readonly node: ElementNode,
    private readonly settings: TextSettings,
  ) {}

  /** Returns whether the unwrapped size has changed. */
  reshape(): boolean {
    const {palette, ambiguousWidth} = this.settings;
    const {node} = this;
    const shaped = shapeSpans(spansOf(node, palette), ambiguousWidth, this.shaped);
    const isResized =
      shaped.width !== node.contentWidth || lineCount(shaped) !== node.contentHeight;
    node.contentWidth = shaped.width;
    node.contentHeight = lineCount(shaped);
    this.shaped = shaped;
    this.fittedWidth = -1;
    this.blockWidth = -1;
    return isResized;
  }

  measure(offered: number): Size {
    const {shaped} = this;
    this.node.tree?.yoga.unsteady.checkWidth(this.node, offered);
    if (shaped.width > offered && isTruncating(this.node.props.wrap)) {
      // It takes all that it is offered, and one line cut to nothing takes no row.
      const height = lineCount(shaped);
      return {width: offered, height: offered <= 0 && height === 1 ? 0 : height};
    }
    const text = this.fit(offered);
    if (text !== shaped && this.wrapsOtherwiseAtOwnWidth(text, offered)) {
      this.node.tree?.yoga.unsteady.addText(this.node);
    }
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
      ? shapeString(transformLines(styledLines(text, palette), transform), ambiguousWidth)
      : text;
    this.growth = Math.max(0, this.block.width - text.width);
  }

  /** It can, after a fractional width or a word split among wide glyphs. */
  private wrapsOtherwiseAtOwnWidth(text: ShapedText, offered: number): boolean {
    if (text.width === offered || (Number.isInteger(offered) && text.width < offered - 1))
      return false;
    const again = fitText(
      this.shaped,
      text.width,
      this.node.props.wrap,
      this.settings.ambiguousWidth,
    );
    return lineCount(again) !== lineCount(text);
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
