import type {Size} from '../../layout/rect.js';
import {type CellStyle, PLAIN} from '../../layout/text/cell-style.js';
import {type ShapedText, shapeString} from '../../layout/text/shape.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import {cellStyleOf, type Surface} from './props.js';

type Stroke = {
  readonly x: number;
  readonly y: number;
  readonly text: ShapedText;
  readonly style: CellStyle;
};

/** What a `draw` function wrote, kept so that painting never runs the app's code. */
export type Drawing = readonly Stroke[];

export function recordDrawing(
  draw: (surface: Surface) => void,
  {width, height}: Size,
  ambiguousWidth: AmbiguousWidth,
): Drawing {
  const strokes: Stroke[] = [];
  if (width <= 0 || height <= 0) return strokes;
  draw({
    width,
    height,
    write(x, y, text, style) {
      if (!Number.isFinite(x + y) || x >= width || y >= height) return;
      strokes.push({
        x: Math.floor(x),
        y: Math.floor(y),
        text: shapeString(text, ambiguousWidth),
        style: style ? cellStyleOf(style) : PLAIN,
      });
    },
  });
  return strokes;
}
