import {
  BLINK,
  BOLD,
  type CellStyle,
  CONCEALED,
  DIM,
  FLAGS,
  INVERSE,
  ITALIC,
  OVERLINE,
  PLAIN,
  reduceStyle,
  STRIKETHROUGH,
  UNDERLINE,
} from './cell-style.js';
import {NO_COLOR} from './color.js';
import {glyphsText} from './glyph.js';
import type {Palette} from './palette.js';
import {
  BACKGROUND,
  colorParameters,
  FOREGROUND,
  flagCodes,
  linkSequence,
  sgr,
  UNDERLINE_COLOR_OFF,
  UNDERLINE_OFF,
  underlineColorParameter,
  underlineShapeParameter,
} from './sgr.js';
import {hyphenAt, runIndexAt, type ShapedText} from './shape.js';

/** One aspect of a style: the parameters that turn it on, if the style has it, and off. */
type Aspect = {on: (style: CellStyle) => string | undefined; off: string};

function flagAspect(flag: number): Aspect {
  const [{on, off}] = flagCodes.filter(codes => codes.flag === flag);
  return {on: ({attrs}) => (attrs & flag ? `${on}` : undefined), off: `${off}`};
}

const colorAspect = (key: 'fg' | 'bg', ground: number): Aspect => ({
  on: style => (style[key] === NO_COLOR ? undefined : colorParameters(style[key], ground)),
  off: colorParameters(NO_COLOR, ground),
});

const underlineAspect = (parameter: (line: number) => string | undefined, off: number): Aspect => ({
  on: ({attrs, underline}) => (attrs & UNDERLINE ? parameter(underline) : undefined),
  off: `${off}`,
});

// Outermost first, as Ink nests them, so that snapshots taken with Ink still match.
const aspects: readonly Aspect[] = [
  ...[OVERLINE, CONCEALED, BLINK, INVERSE, STRIKETHROUGH].map(flagAspect),
  underlineAspect(underlineShapeParameter, UNDERLINE_OFF),
  underlineAspect(underlineColorParameter, UNDERLINE_COLOR_OFF),
  ...[ITALIC, BOLD].map(flagAspect),
  colorAspect('bg', BACKGROUND),
  colorAspect('fg', FOREGROUND),
  flagAspect(DIM),
];

/** The sequences from one style to the next, written as chalk would: one for each aspect. */
export function styleTransition(from: CellStyle, to: CellStyle): string {
  const hasSameColors = from.fg === to.fg && from.bg === to.bg;
  if (hasSameColors && from.attrs === to.attrs && from.underline === to.underline) return '';
  const closed = new Set<string>();
  for (const {on, off} of aspects.toReversed()) {
    if (on(from) && !on(to)) closed.add(off);
  }
  let sequences = Array.from(closed, sgr).join('');
  if ((from.attrs ^ to.attrs) & ~FLAGS) sequences += linkSequence(to.attrs);
  for (const {on, off} of aspects) {
    const parameters = on(to);
    if (parameters && (parameters !== on(from) || closed.has(off))) sequences += sgr(parameters);
  }
  return sequences;
}

/** Each line of a text as a string that opens and closes its own styles. */
export function styledLines({cells, runs, lines, hints}: ShapedText, palette: Palette): string[] {
  const strings: string[] = [];
  for (let line = 0; line < lines.length; line += 2) {
    const end = lines[line + 1];
    let text = '';
    let pen = PLAIN;
    for (let start = lines[line], run = runIndexAt(runs, start); start < end; run++) {
      const runEnd = Math.min(end, runs[run].end);
      if (runEnd <= start) continue;
      const style = reduceStyle(runs[run].style, palette);
      text += styleTransition(pen, style) + glyphsText(cells, start, runEnd);
      pen = style;
      start = runEnd;
    }
    strings.push(text + hyphenAt(hints, end) + styleTransition(pen, PLAIN));
  }
  return strings;
}
