import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {type ShapedText, shapeSpans, shapeString} from '../../layout/text/shape.js';
import {SimpleLine} from '../../layout/text/simple-line.js';
import {styledLines} from '../../layout/text/styled-string.js';
import type {Rewrite} from '../../layout/text/text-block.js';
import {setText} from '../../layout/tree/index.js';
import {type ElementNode, StringNode, type TextSettings} from './element.js';
import {ownText} from './props.js';
import {spansOf, type Transform, transformLines} from './text-spans.js';

const line = new SimpleLine();

/** Adds an element's strings to `line`. Returns false if it has more in it than strings and styles. */
function addParts(node: ElementNode, style: CellStyle): boolean {
  const {parts, props} = node;
  if (props.transform !== undefined) return false;
  if (parts.length === 0) line.add(ownText(props.children) ?? '', style, node);
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part.isHidden) continue;
    if (part instanceof StringNode) line.add(part.nodeValue, style, node);
    else if (!addParts(part, overlayStyle(style, part.look))) return false;
  }
  return true;
}

function shape(node: ElementNode, {palette, ambiguousWidth}: TextSettings): ShapedText {
  line.begin();
  const simple = addParts(node, PLAIN) ? line.shape(ambiguousWidth) : undefined;
  return simple ?? shapeSpans(spansOf(node, palette), ambiguousWidth, node.box.text?.shaped);
}

const rewriteWith =
  (transform: Transform, {palette, ambiguousWidth}: TextSettings): Rewrite =>
  fitted =>
    shapeString(transformLines(styledLines(fitted, palette), transform), ambiguousWidth);

/** Shapes what is in a text element, and hands it to layout. */
export function renewText(node: ElementNode, settings: TextSettings): void {
  const {wrap, transform} = node.props;
  const rewrite = transform ? rewriteWith(transform, settings) : undefined;
  setText(node.box, shape(node, settings), wrap, settings.ambiguousWidth, rewrite);
}
