import {rectAt} from '../../layout/rect.js';
import {PLAIN} from '../../layout/text/cell-style.js';
import {fitText} from '../../layout/text/fit.js';
import {lineCount, shapeString} from '../../layout/text/shape.js';
import {Brush} from '../paint/brush.js';
import {framePicture, staticPicture} from '../paint/paint.js';
import type {Picture} from '../screen/picture.js';
import {RowDamage} from '../screen/row-damage.js';
import type {ElementNode} from '../tree/element.js';
import type {Tree} from '../tree/tree.js';
import {joinWrappedLines} from './join-wrapped-lines.js';
import {pictureToLines} from './picture-to-string.js';
import {screenReaderLines} from './screen-reader.js';

/** One way to show a laid-out tree: give it the root for the live frame, or a static element. */
export type View = {
  picture(node: ElementNode): Picture;
  lines(node: ElementNode): string[];
};

export function sightedView(tree: Tree, joinsWrappedLines = false): View {
  const frame = framePicture(tree);
  const picture = (node: ElementNode): Picture =>
    node === tree.root ? frame : staticPicture(tree, node);
  function lines(node: ElementNode): string[] {
    // A string has no right edge, so what overflows the columns is kept.
    const width = Math.max(tree.columns, node.box.left + node.box.reachRight);
    const rows = pictureToLines(picture(node), width);
    return joinsWrappedLines ? joinWrappedLines(rows, node.box, tree.settings.palette) : rows;
  }
  return {picture, lines};
}

export function screenReaderView(tree: Tree): View {
  const picture = (node: ElementNode): Picture => {
    const {ambiguousWidth, palette} = tree.settings;
    const shaped = shapeString(screenReaderLines(node).join('\n'), ambiguousWidth);
    const text = fitText(shaped, tree.columns, 'wrap', ambiguousWidth);
    const damage = new RowDamage();
    damage.addAll();
    return {
      height: lineCount(text),
      damage,
      paint(grid, origin, start, end): void {
        const clip = rectAt(0, start, grid.columns, end - start);
        new Brush(grid, origin, palette, tree.look).text(text, 0, 0, clip, PLAIN);
      },
    };
  };
  return {picture, lines: screenReaderLines};
}
