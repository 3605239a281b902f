// A layer's backdrop lies over the whole frame, far outside the rows that layout damages for it.
import {
  alphaOf,
  type Color,
  NO_COLOR,
  parseBackground,
  RGB,
  withAlpha,
  withoutAlpha,
} from '../../layout/text/color.js';
import type {ElementBox, ElementNode} from '../tree/element.js';
import {opacityOf} from '../tree/props.js';

/** The colour that a layer lays over all beneath it. It fades with the layer, if it has an RGB value. */
export function backdropOf({props}: ElementNode): Color {
  const color = parseBackground(props.backdrop);
  const solid = withoutAlpha(color);
  return solid < RGB ? color : withAlpha(solid, alphaOf(color) * opacityOf(props));
}

/** Something that changes whenever backdrops may look otherwise. It is empty while there are none. */
export function backdropsKey(layers: readonly ElementBox[], frameHeight: number): string {
  const colors = layers.map(({owner}) => backdropOf(owner));
  return colors.every(color => color === NO_COLOR) ? '' : `${frameHeight} ${colors}`;
}
