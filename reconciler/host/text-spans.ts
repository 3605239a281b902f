import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {NO_COLOR} from '../../layout/text/color.js';
import {readEscapes} from '../../layout/text/escapes.js';
import type {Palette} from '../../layout/text/palette.js';
import type {Span} from '../../layout/text/shape.js';
import {styledSpanLines} from '../../layout/text/styled-string.js';
import {closest} from './ancestry.js';
import type {ElementNode} from './nodes.js';
import {ownText} from './props.js';

type Transform = (line: string, index: number) => string;

const RESET = '\x1b[0m';

export const transformLines = (lines: string[], transform: Transform): string =>
  lines.map((line, index) => transform(line, index)).join('\n');

/** Adds the strings of one element. The styles of their escape sequences end with it. */
class SpanWriter {
  /** The style that escape sequences have left in force. */
  private pen = PLAIN;
  /** As in Ink, a full reset also cancels a nested element's style, until the end of the line. */
  private isReset = false;

  constructor(
    private readonly owner: ElementNode,
    private readonly outer: CellStyle,
    private readonly spans: Span[],
  ) {}

  get style(): CellStyle {
    return this.isReset ? this.pen : overlayStyle(this.outer, this.pen);
  }

  write(text: string): void {
    if (this.outer === PLAIN || !(this.isReset || text.includes(RESET))) {
      this.add(text);
      return;
    }
    for (const part of text.split(/(?=\n|\x1b\[0m)/)) {
      if (part[0] === '\n') this.isReset = false;
      else if (part.startsWith(RESET)) this.isReset = true;
      this.add(part);
    }
  }

  private add(text: string): void {
    const {owner, spans} = this;
    const outer = this.isReset ? PLAIN : this.outer;
    this.pen = readEscapes(text, this.pen, (part, style) => {
      spans.push({text: part, style: overlayStyle(outer, style), owner});
    });
  }
}

/** As in Ink, a box's background reaches a transform only as the style of each `Text` inside it. */
function backgroundWithin(node: ElementNode): CellStyle {
  if (!node.props.transform || closest(node, ({isText, props}) => isText && !props.transform)) {
    return PLAIN;
  }
  const box = closest(node, ({look}) => look.bg !== NO_COLOR);
  return box ? {...PLAIN, bg: box.look.bg} : PLAIN;
}

function addChildren(node: ElementNode, outer: CellStyle, spans: Span[], palette: Palette): void {
  const writer = new SpanWriter(node, outer, spans);
  // Neighbouring strings are joined first, since one escape sequence may lie across them.
  let pending = ownText(node.props.children) ?? '';
  for (const child of node.childNodes) {
    if (child.isHidden) continue;
    if ('nodeValue' in child) {
      pending += child.nodeValue;
      continue;
    }
    writer.write(pending);
    pending = '';
    const {transform} = child.props;
    if (transform) {
      // Not shaped yet, since a tab's width depends on what comes before it on the line.
      const lines = styledSpanLines(spansOf(child, palette), palette);
      new SpanWriter(child, writer.style, spans).write(transformLines(lines, transform));
    } else {
      const look = overlayStyle(backgroundWithin(node), child.look);
      addChildren(child, overlayStyle(writer.style, look), spans, palette);
    }
  }
  writer.write(pending);
}

/** An element's text, flattened. Its own style is left out, so that a change of it reshapes nothing. */
export function spansOf(node: ElementNode, palette: Palette): Span[] {
  const spans: Span[] = [];
  addChildren(node, PLAIN, spans, palette);
  return spans;
}
