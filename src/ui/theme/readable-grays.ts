import type {ColorName, Terminal} from '../../index.js';
import {type Channels, channelsOf, mix} from './hex.js';
import type {Theme} from './theme.js';

/** The WCAG contrast below which a role's grey is replaced, and that of its replacement. */
const contrasts = {muted: {least: 2, wanted: 3.5}, border: {least: 1.3, wanted: 2}};
const BRIGHT_BLACK = 8;
const MAX_GRAY_CHROMA = 40;
/** Solarized Dark, whose bright black is its background, for terminals that keep their palette secret. */
const SOLARIZED_DARK = '#002b36';

function luminanceOf(channels: Channels): number {
  const [red, green, blue] = channels.map(value =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrastOf(one: ColorName | undefined, other: ColorName): number {
  const [a, b] = [one, other].map(color => luminanceOf(channelsOf(color) ?? [0, 0, 0]) + 0.05);
  return Math.max(a / b, b / a);
}

/** The faintest grey of the palette that has enough contrast. Solarized keeps some among its bright hues. */
function faintestNamed(
  palette: readonly (string | undefined)[],
  background: string,
  wanted: number,
): ColorName | undefined {
  const grays = palette.flatMap((color, index) => {
    const channels = channelsOf(color);
    const isGray = channels && Math.max(...channels) - Math.min(...channels) < MAX_GRAY_CHROMA;
    const contrast = contrastOf(color, background);
    return isGray && contrast >= wanted ? [{index, contrast}] : [];
  });
  const [faintest] = grays.sort((a, b) => a.contrast - b.contrast);
  return faintest && `ansi256(${faintest.index})`;
}

function readableGray(role: keyof typeof contrasts, terminal: Terminal): ColorName {
  if (!terminal.isInteractive || terminal.colorDepth === 1) return 'gray';
  const {background, palette} = terminal.passiveColors ?? {};
  if (!background) return 'gray';
  const gray = palette?.[BRIGHT_BLACK] ?? (background === SOLARIZED_DARK ? background : undefined);
  const {least, wanted} = contrasts[role];
  if (!gray || contrastOf(gray, background) >= least) return 'gray';
  const isDark = contrastOf('#fff', background) > contrastOf('#000', background);
  if (terminal.colorDepth <= 4)
    return faintestNamed(palette ?? [], background, wanted) ?? (isDark ? 'white' : 'black');
  for (let share = 0.05; ; share += 0.05) {
    const color = mix(background, isDark ? '#fff' : '#000', Math.min(share, 1)) ?? 'gray';
    if (share >= 1 || contrastOf(color, background) >= wanted) return color;
  }
}

/**
 * A theme whose greys show on the terminal's own background. The terminal is asked for its colours
 * only when one of those greys is read.
 */
export function withReadableGrays<Given extends Theme>(theme: Given, terminal: Terminal): Given {
  if (theme.colors.background !== undefined) return theme;
  const colors = {...theme.colors};
  for (const role of ['muted', 'border'] as const) {
    if (colors[role] !== 'gray') continue;
    let color: ColorName | undefined;
    Object.defineProperty(colors, role, {
      get: () => {
        color ??= readableGray(role, terminal);
        return color;
      },
    });
  }
  return {...theme, colors};
}
