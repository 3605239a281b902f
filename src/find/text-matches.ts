// The matches in what one element shows.
import {glyphText, NEWLINE, TAIL} from '../../layout/text/glyph.js';
import type {ShapedText} from '../../layout/text/shape.js';
import {isGutter} from '../../reconciler/paint/pieces.js';
import {closest} from '../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import {matchesIn} from './pattern.js';

/** A text, and where it begins from its element's corner. A drawing has many. */
export type Placed = {readonly text: ShapedText; readonly x: number; readonly y: number};

const known = /* @__PURE__ */ new WeakMap<RegExp, WeakMap<object, readonly number[]>>();

function search(pattern: RegExp, {cells, runs}: ShapedText): number[] {
  const edges: number[] = [];
  let line = '';
  let cellOfUnit: number[] = [];
  function endLine(): void {
    for (const [at, unit] of matchesIn(pattern, line).entries()) {
      let cell = at % 2 === 0 ? cellOfUnit[unit] : cellOfUnit[unit - 1] + 1;
      while (cells[cell] === TAIL) cell++;
      edges.push(cell);
    }
    [line, cellOfUnit] = ['', []];
  }
  let cell = 0;
  for (const {end, owner} of runs) {
    const outer = closest(owner as ElementNode | undefined, node => !node.isText || isGutter(node));
    if (outer?.isText) cell = end;
    for (; cell < end; cell++) {
      if (cells[cell] === NEWLINE) endLine();
      line += glyphText(cells[cell]);
      while (cellOfUnit.length < line.length) cellOfUnit.push(cell);
    }
  }
  endLine();
  return edges;
}

/** The first cell of each match and the one after it, in one list. A match may cross a wrap. */
export function matchCells(pattern: RegExp, text: ShapedText): readonly number[] {
  const texts = known.get(pattern) ?? new WeakMap();
  known.set(pattern, texts);
  const edges = texts.get(text) ?? search(pattern, text);
  texts.set(text, edges);
  return edges;
}

/** An element's own text or drawing: as it is `painted`, or `shaped`, with what truncation cuts off. */
export function textsOf(node: ElementNode, form: 'shaped' | 'painted'): Placed[] {
  const {box, drawing, props} = node;
  if (box.text) return [{text: box.text[form], x: 0, y: 0}];
  if (!drawing || props['aria-hidden']) return [];
  const {left, top} = box.style.borders;
  return drawing.map(({text, x, y}) => ({text, x: left + x, y: top + y}));
}
