import {COLOR_KIND, type Color, type ColorDepth, INDEXED, NAMED, NO_COLOR, RGB} from './color.js';

/** What a terminal can show. */
export type Palette = {
  readonly colorDepth: ColorDepth;
  /** False for a pipe or a dumb terminal, which get no bold, underline or links either. */
  readonly hasStyles: boolean;
  /** The bits of a style's `attrs` that the terminal would garble. */
  readonly garbledAttrs?: number;
  /** Told when an RGB colour has to be reduced, where the depth is only a guess. */
  readonly onReduced?: () => void;
};

/** The entries before this are the terminal's 16 colours, which its user chooses. */
export const CUBE_START = 16;
const GRAY_START = 232;
const cubeLevels = [0, 95, 135, 175, 215, 255];

const nearestCubeStep = (value: number): number =>
  value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40);

/** The RGB value of an entry above 15 in xterm's 256-colour table. */
export function rgbOfIndex(index: number): number {
  if (index >= GRAY_START) return (8 + (index - GRAY_START) * 10) * 0x01_01_01;
  const step = index - CUBE_START;
  const level = (unit: number): number => cubeLevels[Math.floor(step / unit) % 6];
  return (level(36) << 16) | (level(6) << 8) | level(1);
}

function nearestOf256(red: number, green: number, blue: number): number {
  const distanceTo = (index: number): number => {
    const other = rgbOfIndex(index);
    const [r, g, b] = [other >> 16, (other >> 8) & 255, other & 255];
    return (red - r) ** 2 + (green - g) ** 2 + (blue - b) ** 2;
  };
  const cube =
    CUBE_START + 36 * nearestCubeStep(red) + 6 * nearestCubeStep(green) + nearestCubeStep(blue);
  const grayStep = Math.round(((red + green + blue) / 3 - 8) / 10);
  const gray = GRAY_START + Math.max(0, Math.min(23, grayStep));
  return distanceTo(gray) < distanceTo(cube) ? gray : cube;
}

// Users choose their own 16 colours, so a distance to them means little. Hue carries the meaning.
function nearestOf16(red: number, green: number, blue: number): number {
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  if (high - low < 56) {
    const lightness = (high + low) / 2;
    return lightness < 64 ? 0 : lightness < 160 ? 8 : lightness < 232 ? 7 : 15;
  }
  const middle = (high + low) / 2;
  const hue = Number(red > middle) | (Number(green > middle) << 1) | (Number(blue > middle) << 2);
  return high > 224 ? hue + 8 : hue;
}

/** The closest colour that a terminal of this depth can show. */
export function reduceColor(color: Color, depth: ColorDepth): Color {
  if (depth === 24) return color;
  if (depth === 1) return NO_COLOR;
  const kind = color & COLOR_KIND;
  if (kind < INDEXED || (kind === INDEXED && depth === 8)) return color;
  const value = color & ~COLOR_KIND;
  if (kind === INDEXED && value < CUBE_START) return NAMED | value;
  const exact = kind === RGB ? value : rgbOfIndex(value);
  const [red, green, blue] = [exact >> 16, (exact >> 8) & 255, exact & 255];
  return depth === 8
    ? INDEXED | nearestOf256(red, green, blue)
    : NAMED | nearestOf16(red, green, blue);
}
