import {
  type CellStyle,
  overlayStyle,
  PLAIN,
  reduceStyle,
  UNDERLINE,
} from '../../layout/text/cell-style.js';
import {isTranslucent, NO_COLOR} from '../../layout/text/color.js';
import {readEscapes} from '../../layout/text/escapes.js';
import type {Palette} from '../../layout/text/palette.js';
import {applySgr} from '../../layout/text/sgr.js';
import type {Span} from '../../layout/text/shape.js';
import {styleTransition} from '../../layout/text/styled-string.js';
import {closest} from './ancestry.js';
import type {ElementNode} from './element.js';
import {ownText} from './props.js';

export type Transform = (line: string, index: number) => string;

const RESET = '\x1b[0m';
const beforeLineEndOrSgr = /(?=\n|\x1b\[(?:\d+|4:0)m)/;
const closingSequences = /\x1b\[(2[2-9]|[345]9|4:0)m/g;
const closingSequence = new RegExp(`^${closingSequences.source}`);

export const transformLines = (lines: string[], transform: Transform): string =>
  lines.map((line, index) => transform(line, index)).join('\n');

function aspectClosedBy(parameter: string, style: CellStyle): CellStyle {
  const {fg, bg, attrs, underline} = applySgr(style, parameter);
  return {
    fg: style.fg ^ fg,
    bg: style.bg ^ bg,
    attrs: style.attrs ^ attrs,
    underline: style.underline ^ underline,
  };
}

/** After a reset, the end of an element brings back the aspects that it shares with those outside. */
const reopenedBy = (look: CellStyle, outer: CellStyle): CellStyle => ({
  fg: look.fg && outer.fg,
  bg: outer.bg,
  attrs: look.attrs & outer.attrs,
  underline: look.attrs & UNDERLINE && outer.underline,
});

/** Collects spans. Strings and nested elements share one pen, as they do in chalk's output. */
class SpanWriter {
  readonly spans: Span[] = [];
  private pen = PLAIN;
  /** The styles of the nested elements that are open. */
  private outer = PLAIN;
  private isReset = false;

  constructor(private readonly palette: Palette) {}

  children(node: ElementNode): void {
    for (const part of partsOf(node)) {
      if (typeof part === 'string') this.text(part, node);
      else this.element(part);
    }
  }

  /** Whatever styles an element's escape sequences leave open end with it. */
  element(node: ElementNode): void {
    const {pen, outer} = this;
    const {transform} = node.props;
    const look = transform ? PLAIN : overlayStyle(backgroundWithin(node.parentNode), node.look);
    // A nested element takes the background round it as its own, which shows after a reset.
    this.pen = overlayStyle(this.isReset ? {...pen, bg: pen.bg || outer.bg} : pen, look);
    this.outer = overlayStyle(outer, look);
    this.isReset = false;
    if (transform) this.text(transformLines(sourceLines(node, this.palette), transform), node);
    else this.children(node);
    this.pen = this.isReset ? reopenedBy(look, outer) : pen;
    this.outer = outer;
  }

  /**
   * A sequence that closes one aspect goes back to the element's, and so does every aspect at a
   * line end. A full reset cancels the element's style until then.
   */
  private text(text: string, owner: ElementNode): void {
    const {outer} = this;
    if (outer === PLAIN || (this.pen === outer && !text.includes('\x1b'))) {
      this.add(text, owner);
      return;
    }
    for (const part of text.split(beforeLineEndOrSgr)) {
      const [sequence = '', parameter] = closingSequence.exec(part) ?? [];
      this.add(sequence, owner);
      if (parameter) this.pen = overlayStyle(this.pen, aspectClosedBy(parameter, outer));
      if (part[0] === '\n') this.pen = overlayStyle(this.pen, outer);
      this.isReset = part.startsWith(RESET) || (this.isReset && part[0] !== '\n');
      this.add(part.slice(sequence.length), owner);
    }
  }

  private add(text: string, owner: ElementNode): void {
    this.pen = readEscapes(text, this.pen, (part, style) => {
      this.spans.push({text: part, style, owner});
    });
  }
}

/** An element's children. Neighbouring strings are joined, since a sequence may lie across them. */
function partsOf(node: ElementNode): (string | ElementNode)[] {
  const parts: (string | ElementNode)[] = [];
  let pending = ownText(node.props.children) ?? '';
  for (const child of node.parts) {
    if (child.isHidden) continue;
    if ('nodeValue' in child) {
      pending += child.nodeValue;
    } else {
      parts.push(pending, child);
      pending = '';
    }
  }
  parts.push(pending);
  return parts;
}

/** An element's text as chalk would style it, which is what a transform round it expects. */
function styledSource(node: ElementNode, palette: Palette): string {
  const lines = sourceLines(node, palette);
  const {transform} = node.props;
  const look = reduceStyle(overlayStyle(backgroundWithin(node.parentNode), node.look), palette);
  const reopen = (sequence: string, parameter: string): string =>
    sequence + styleTransition(applySgr(look, parameter), look);
  const style = (line: string): string =>
    styleTransition(PLAIN, look) +
    line.replace(closingSequences, reopen) +
    styleTransition(look, PLAIN);
  const text = transformLines(lines, transform ?? style);
  return (
    text +
    styleTransition(
      readEscapes(text, PLAIN, () => {}),
      PLAIN,
    )
  );
}

/** What a nested transform is given. It is not shaped, since a tab's width depends on its column. */
function sourceLines(node: ElementNode, palette: Palette): string[] {
  const parts = partsOf(node).map(part =>
    typeof part === 'string' ? part : styledSource(part, palette),
  );
  const source = parts.join('');
  return source === '' ? [] : source.split(/\r?\n/);
}

/** As in Ink, a box's background reaches a transform only as the style of each `Text` inside it. */
function backgroundWithin(node: ElementNode | undefined): CellStyle {
  if (!node?.props.transform || closest(node, ({isText, props}) => isText && !props.transform)) {
    return PLAIN;
  }
  const box = closest(node, ({look}) => look.bg !== NO_COLOR);
  return box && !isTranslucent(box.look.bg) ? {...PLAIN, bg: box.look.bg} : PLAIN;
}

/** An element's text, flattened. Its own style is left out, so that a change of it reshapes nothing. */
export function spansOf(node: ElementNode, palette: Palette): Span[] {
  const writer = new SpanWriter(palette);
  writer.children(node);
  return writer.spans;
}
