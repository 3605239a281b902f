import type {ImageProtocol} from '../hooks/use-terminal.js';
import type {ColorScheme, PixelSize, TerminalColors} from '../terminal/facts.js';
import {SCHEME_REPORTS} from '../terminal/modes.js';
import {BACKGROUND_SLOT, FOREGROUND_SLOT} from '../terminal/questions.js';
import {schemes} from './svg.js';

/** What the terminal says when it is asked. On what is left out, it says nothing. */
export type TerminalTraits = {
  /** Whether it is light or dark. It then has the colours of `svg`'s scheme of that name. */
  colorScheme?: ColorScheme;
  /** Its colours, each as `#rrggbb`, in place of those of `colorScheme`. */
  colors?: Partial<TerminalColors>;
  /** The size of a cell, in pixels. */
  cellSize?: PixelSize;
  /** The ways in which it claims to show pictures. */
  imageProtocols?: readonly ImageProtocol[];
};

/** One query: an OSC, a DCS or APC, or a CSI. */
const queries = /\x1b(?:\]([\d;]+);\?\x07|([P_][^\x1b]*)\x1b\\|\[([?>]?[\d;]*\$?[cpqt]))/g;

export function checkTraits({colorScheme, colors = {}}: TerminalTraits): void {
  if (colorScheme !== undefined && !Object.hasOwn(schemes, colorScheme)) {
    throw new TypeError(`colorScheme must be light or dark, but it is "${colorScheme}".`);
  }
  for (const color of Object.values(colors).flat()) {
    if (color === undefined || /^#[\da-f]{6}$/i.test(color)) continue;
    throw new TypeError(`Each of a terminal's colors must be #rrggbb, but one is "${color}".`);
  }
}

function colorIn(slot: string, {colorScheme, colors}: TerminalTraits): string | undefined {
  const scheme = colorScheme && schemes[colorScheme];
  if (+slot === FOREGROUND_SLOT) return colors?.foreground ?? scheme?.text;
  if (+slot === BACKGROUND_SLOT) return colors?.background ?? scheme?.background;
  const index = Number(slot.split(';')[1]);
  return colors?.palette?.[index] ?? scheme?.palette[index];
}

function answer([, slot, string, csi]: string[], traits: TerminalTraits): string | undefined {
  const {cellSize, imageProtocols = []} = traits;
  if (slot) {
    const channels = colorIn(slot, traits)?.match(/\w\w/g);
    return channels ? `\x1b]${slot};rgb:${channels.join('/')}\x07` : undefined;
  }
  if (string?.startsWith('_G') && imageProtocols.includes('kitty')) return '\x1b_Gi=31;OK\x1b\\';
  // Its screen keeps every style.
  if (string === 'P$qm') return '\x1bP1$r4:3m\x1b\\';
  if (csi === '>q' && imageProtocols.includes('iterm2')) return '\x1bP>|iTerm2 3.6.6\x1b\\';
  if (csi === '16t' && cellSize) return `\x1b[6;${cellSize.height};${cellSize.width}t`;
  if (csi === `?${SCHEME_REPORTS}$p`) return `\x1b[?${SCHEME_REPORTS};2$y`;
  if (csi === 'c') return `\x1b[?62${imageProtocols.includes('sixel') ? ';4' : ''}c`;
  return undefined;
}

/** The replies of a terminal with these traits to the queries in some output. */
export const repliesTo = (output: string, traits: TerminalTraits): string =>
  Array.from(output.matchAll(queries), query => answer(query, traits)).join('');

export const encodeScheme = (scheme: ColorScheme): string =>
  `\x1b[?997;${scheme === 'dark' ? 1 : 2}n`;

export const encodeFocus = (isFocused: boolean): string => (isFocused ? '\x1b[I' : '\x1b[O');
