import {intersect, type Rect, rectAt} from '../../layout/rect.js';
import {type CellStyle, INVERSE, PLAIN, UNDERLINE} from '../../layout/text/cell-style.js';
import {parseColor} from '../../layout/text/color.js';
import {rowOfCell} from '../../layout/text/follow.js';
import {firstAbove} from '../../layout/tree/index.js';
import type {Brush} from '../../reconciler/paint/brush.js';
import type {Marker} from '../../reconciler/paint/marker.js';
import {closest} from '../../reconciler/tree/ancestry.js';
import type {ElementBox, ElementNode} from '../../reconciler/tree/element.js';
import {isSearched, type Match} from './matches.js';
import {matchCells, textsOf} from './text-matches.js';

/** Both colours are set, so that a match can be read in any theme and on any tint. */
function styleOf(isCurrent: boolean, hasColor: boolean): CellStyle {
  const attrs = isCurrent ? UNDERLINE : 0;
  if (!hasColor) return {...PLAIN, attrs: attrs | INVERSE};
  return {
    ...PLAIN,
    fg: parseColor('black'),
    bg: parseColor(isCurrent ? 'cyanBright' : 'yellow'),
    attrs,
  };
}

/** Paints the matches inside an element over its text, so that a search renders nothing. */
export class Marks implements Marker {
  current: Match | undefined;

  constructor(
    readonly scope: ElementNode,
    readonly pattern: RegExp,
    private readonly hasColor: boolean,
  ) {}

  paint(brush: Brush, {owner: node}: ElementBox, left: number, top: number, clip: Rect): void {
    const {scope, current} = this;
    const texts = textsOf(node, 'painted');
    if (texts.length === 0) return;
    if (closest(node, outer => outer === scope || !isSearched(outer)) !== scope) return;
    let passed = 0;
    for (const {text, x, y} of texts) {
      const {cells, lines} = text;
      const edges = matchCells(this.pattern, text);
      const firstShown = lines[Math.max(0, clip.top - top - y) * 2];
      for (let at = firstAbove(edges, firstShown) & ~1; at < edges.length; at += 2) {
        const [start, end] = [edges[at], edges[at + 1]];
        const firstRow = rowOfCell(lines, start);
        if (top + y + firstRow >= clip.bottom) break;
        const isCurrent = current?.node === node && current.nth === passed + at / 2;
        const runs = [{end: cells.length, style: styleOf(isCurrent, this.hasColor)}];
        for (let row = firstRow; lines[row * 2] < end; row++) {
          const column = left + x + start - lines[row * 2];
          const area = intersect(rectAt(column, top + y + row, end - start, 1), clip);
          brush.text({...text, runs}, left + x, top + y, area, PLAIN);
        }
      }
      passed += edges.length / 2;
    }
  }
}
