// Chooses among a terminal's own colours. Every colour here is an RGB value.
import type {Color} from '../../layout/text/color.js';

/** The contrast ratio below which text is too faint to read. */
const READABLE = 2;
/** How much worse a wrong hue is than a wrong lightness. Faded grey must not come out blue. */
const HUE_WEIGHT = 4;

const channelsOf = (color: Color): number[] => [16, 8, 0].map(shift => (color >> shift) & 255);

/** As in WCAG, with a plain gamma for the curve of sRGB. */
function contrastOf(...pair: [Color, Color]): number {
  const [one, other] = pair.map(color => {
    const [red, green, blue] = channelsOf(color).map(value => (value / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(one / other, other / one);
}

function distanceOf(one: Color, other: Color): number {
  const others = channelsOf(other);
  const errors = channelsOf(one).map((value, channel) => value - others[channel]);
  const lightness = (errors[0] + errors[1] + errors[2]) / 3;
  return errors.reduce(
    (sum, error) => sum + HUE_WEIGHT * (error - lightness) ** 2,
    3 * lightness ** 2,
  );
}

/**
 * The index of the choice that is nearest to `blend` and can be read on `paper`. The first choice is
 * the ink as it was, on `oldPaper`. Fading never makes that stand out more, even if it was unreadable.
 */
export function nearestInk(
  choices: readonly Color[],
  blend: Color,
  paper: Color,
  oldPaper: Color,
): number {
  const before = contrastOf(choices[0], oldPaper);
  const distances = choices.map(choice => {
    const contrast = contrastOf(choice, paper);
    const fits =
      contrast >= Math.min(READABLE, before) && (contrast <= before || paper !== oldPaper);
    return fits ? distanceOf(choice, blend) : Infinity;
  });
  return distances.indexOf(Math.min(...distances));
}
