// A text as it was written. Its cells have lost tabs, and all that takes no room on a screen.
import {type CellStyle, overlayStyle, PLAIN, reduceStyle} from '../../layout/text/cell-style.js';
import {escapeSequences} from '../../layout/text/escapes.js';
import type {Palette} from '../../layout/text/palette.js';
import {styleTransition} from '../../layout/text/styled-string.js';
import {ElementNode, type HostNode, StringNode} from '../tree/element.js';
import {ownText} from '../tree/props.js';
import {spansOf} from '../tree/text-spans.js';

/** A sequence that starts with ESC, which may end in a C1 control; or else DEL or a C1 control. */
const sequenceOrHighControl = new RegExp(
  String.raw`(?=\x1b)(?:${escapeSequences.source})|[\x7f-\x9f]`,
  'g',
);
/** All but tab, LF and CR. */
const controls = /[^\P{Cc}\t\n\r]/gu;
const lineEnd = /\r\n?|\n/;

/**
 * A script's output often lands on a terminal, which would obey these. JSON allows them raw in a
 * string, and there the escape means the same.
 */
const spellOutControls = (text: string): string =>
  text.replace(sequenceOrHighControl, found =>
    found[0] === '\x1b' ? found : `\\u00${found.charCodeAt(0).toString(16)}`,
  );

/** A copy, since U+009B must be spelt out before it is read as the start of a sequence. */
function spellOutElement(node: ElementNode): ElementNode {
  const children = spellOutControls(ownText(node.props.children) ?? '');
  const copy = new ElementNode('span', {...node.props, children});
  copy.look = node.look;
  copy.parentNode = node.parentNode;
  copy.parts = node.parts.filter(part => !part.isHidden).map(spellOutPart);
  return copy;
}

const spellOutPart = (part: HostNode): HostNode =>
  part instanceof StringNode
    ? new StringNode(spellOutControls(part.nodeValue))
    : spellOutElement(part);

/** Each line of a text element as a string that opens and closes its own styles. */
export function writtenLines(node: ElementNode, base: CellStyle, palette: Palette): string[] {
  const lines: string[] = [];
  let line = '';
  let pen = PLAIN;
  let isAfterReturn = false;
  const endLine = (): void => {
    lines.push(line + styleTransition(pen, PLAIN));
    line = '';
    pen = PLAIN;
  };
  for (const span of spansOf(spellOutElement(node), palette)) {
    const style = reduceStyle(overlayStyle(base, span.style), palette);
    const text = isAfterReturn ? span.text.replace(/^\n/, '') : span.text;
    if (span.text !== '') isAfterReturn = span.text.endsWith('\r');
    for (const [index, part] of text.replace(controls, '').split(lineEnd).entries()) {
      if (index > 0) endLine();
      if (part === '') continue;
      line += styleTransition(pen, style) + part;
      pen = style;
    }
  }
  endLine();
  return lines;
}
