import type {Rect} from '../../layout/rect.js';
import type {ElementBox} from '../tree/element.js';
import type {Brush} from './brush.js';

/** Paints over a box that has just been painted, before anything can cover it. */
export type Marker = {
  paint(brush: Brush, box: ElementBox, x: number, y: number, clip: Rect): void;
};
