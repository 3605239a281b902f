import type {ColorName} from '../../index.js';
import {type Channels, channelsOf} from './hex.js';
import type {Theme} from './theme.js';

/** Each hue of the palette, with the angle on the colour wheel at which it ends. */
const hues = [
  [18, 'red'],
  [55, 'yellow'],
  [160, 'green'],
  [200, 'cyan'],
  [250, 'blue'],
  [335, 'magenta'],
  [360, 'red'],
] as const;

const onDark = {
  text: 'whiteBright',
  background: 'black',
  surface: 'black',
  border: 'gray',
  muted: 'white',
  onAccent: 'black',
};
const onLight = {
  text: 'black',
  background: 'whiteBright',
  surface: 'whiteBright',
  border: 'gray',
  muted: 'gray',
  onAccent: 'whiteBright',
};

function hueOf([red, green, blue]: Channels): ColorName {
  const radians = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  const angle = ((radians * 180) / Math.PI + 360) % 360;
  return hues.find(([end]) => angle < end)?.[1] ?? 'red';
}

/**
 * A theme for a terminal with 16 colours. The nearest colour would turn pastels grey and let borders
 * vanish into the background, so neutrals go by their role and the rest by their hue.
 */
export function inSixteenColors(theme: Theme): Theme {
  const background = channelsOf(theme.colors.background);
  if (!background) return theme;
  const isDark = background[0] + background[1] + background[2] < 384;
  const neutrals: Partial<Record<string, ColorName>> = isDark ? onDark : onLight;

  function reduce<Colors extends Record<string, ColorName | undefined>>(colors: Colors): Colors {
    const entries = Object.entries(colors).map(([role, color]) => {
      const channels = channelsOf(color);
      if (!channels) return [role, color];
      return [role, neutrals[role] ?? `${hueOf(channels)}${isDark ? 'Bright' : ''}`];
    });
    return Object.fromEntries(entries);
  }
  return {...theme, colors: reduce(theme.colors), syntax: reduce(theme.syntax)};
}
