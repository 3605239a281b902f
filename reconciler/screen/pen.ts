import {FLAGS, INVERSE} from '../../layout/text/cell-style.js';
import {COLOR_KIND, type Color, INDEXED, NAMED, RGB} from '../../layout/text/color.js';
import {
  BACKGROUND,
  colorParameters,
  FOREGROUND,
  flagCodes,
  linkSequence,
  sgr,
  underlineColorParameter,
  underlineShapeParameter,
} from '../../layout/text/sgr.js';
import {PLAIN_UNDERLINE, type Underline} from '../../layout/text/underline.js';
import type {Output} from './output.js';

/** More than two of the longest SGR sequences take. */
const MAX_UNITS = 192;
const SEMICOLON = 0x3b;
const RESET = 0x30;
const SGR_FINAL = 0x6d;

const flagChanges = new Map<number, string>();

/** The SGR parameters from some flags to others, each after a semicolon. */
function flagParameters(from: number, to: number): string {
  const key = from * (FLAGS + 1) + to;
  let parameters = flagChanges.get(key);
  if (parameters !== undefined) return parameters;
  parameters = '';
  let current = from;
  for (const {flag, off} of flagCodes) {
    if (!(current & flag & ~to)) continue;
    parameters += `;${off}`;
    for (const other of flagCodes) if (other.off === off) current &= ~other.flag;
  }
  for (const {flag, on} of flagCodes) if (to & flag & ~current) parameters += `;${on}`;
  flagChanges.set(key, parameters);
  return parameters;
}

/** Writes what `colorParameters` gives for one ground, after a semicolon, without making a string. */
class Ground {
  private readonly reset: number;
  readonly named: number[];
  private readonly indexedPrefix: string;
  private readonly rgbPrefix: string;

  constructor(ground: number) {
    const prefix = (kind: Color): string =>
      `;${colorParameters(kind, ground).split(';').slice(0, 2).join(';')};`;
    this.reset = Number(colorParameters(0, ground));
    this.named = Array.from({length: 16}, (_, hue) => Number(colorParameters(NAMED | hue, ground)));
    this.indexedPrefix = prefix(INDEXED);
    this.rgbPrefix = prefix(RGB);
  }

  write(output: Output, color: Color): void {
    const kind = color & COLOR_KIND;
    if (kind <= NAMED) {
      output.unit(SEMICOLON);
      output.number(kind === NAMED ? this.named[color & 15] : this.reset);
      return;
    }
    output.text(kind === RGB ? this.rgbPrefix : this.indexedPrefix);
    if (kind === RGB) {
      output.number((color >> 16) & 255);
      output.unit(SEMICOLON);
      output.number((color >> 8) & 255);
      output.unit(SEMICOLON);
    }
    output.number(color & 255);
  }
}

const foreground = new Ground(FOREGROUND);
const background = new Ground(BACKGROUND);

/** The style that the terminal is writing in. */
export class Pen {
  fg = 0;
  bg = 0;
  attrs = 0;
  underline = PLAIN_UNDERLINE;

  constructor(private readonly output: Output) {}

  /** Whether erased cells would come out blank: many terminals erase with the background in force. */
  get erasesToBlank(): boolean {
    return this.bg === 0 && (this.attrs & INVERSE) === 0;
  }

  change(fg: number, bg: number, attrs: number, underline: Underline): void {
    if ((underline | this.underline) === PLAIN_UNDERLINE) this.changePlain(fg, bg, attrs);
    else this.changeUnderlined(fg, bg, attrs, underline);
  }

  reset(): void {
    this.change(0, 0, 0, PLAIN_UNDERLINE);
  }

  /** It ends a styled underline too, which a query between frames may not put back. */
  closeLink(): void {
    this.change(this.fg, this.bg, this.attrs & FLAGS, PLAIN_UNDERLINE);
  }

  /** A styled underline goes on last and comes off by a reset, which every terminal reads alike. */
  private changeUnderlined(fg: number, bg: number, attrs: number, underline: Underline): void {
    const keepsTheRest = fg === this.fg && bg === this.bg && !((attrs ^ this.attrs) & FLAGS);
    const isKept = keepsTheRest && underline === this.underline;
    if (!isKept && this.underline !== PLAIN_UNDERLINE) this.changePlain(0, 0, this.attrs & ~FLAGS);
    this.changePlain(fg, bg, attrs);
    this.underline = underline;
    if (isKept || underline === PLAIN_UNDERLINE) return;
    const color = underlineColorParameter(underline);
    this.output.text(sgr(underlineShapeParameter(underline) + (color ? `;${color}` : '')));
  }

  private changePlain(fg: number, bg: number, attrs: number): void {
    const differing = attrs ^ this.attrs;
    const keepsTheRest = bg === this.bg && (differing & FLAGS) === 0;
    if (keepsTheRest && (fg & COLOR_KIND) === NAMED) {
      if (fg !== this.fg) this.output.sequence(foreground.named[fg & 15], 0, SGR_FINAL);
    } else if (!keepsTheRest || fg !== this.fg) {
      this.writeSgr(fg, bg, attrs & FLAGS);
    }
    if (differing & ~FLAGS) this.output.text(linkSequence(attrs));
    this.fg = fg;
    this.bg = bg;
    this.attrs = attrs;
  }

  /** Writes the shorter of a change and a fresh start. */
  private writeSgr(fg: number, bg: number, flags: number): void {
    const {output} = this;
    const oldFlags = this.attrs & FLAGS;
    output.reserve(MAX_UNITS);
    output.csi();
    const start = output.length;
    if ((fg | bg | flags) !== 0) {
      // Each parameter comes after a semicolon, and the bracket takes the place of the first.
      const bracket = output.units[--output.length];
      if (flags !== oldFlags) output.text(flagParameters(oldFlags, flags));
      if (fg !== this.fg) foreground.write(output, fg);
      if (bg !== this.bg) background.write(output, bg);
      output.units[start - 1] = bracket;
      const losesSomething = oldFlags & ~flags || (this.fg && !fg) || (this.bg && !bg);
      if (losesSomething) this.tryFreshStart(start, fg, bg, flags);
    }
    output.unit(SGR_FINAL);
  }

  /** Puts a reset and the whole style in place of the parameters from `start` on, if no longer. */
  private tryFreshStart(start: number, fg: number, bg: number, flags: number): void {
    const {output} = this;
    const end = output.length;
    output.unit(RESET);
    if (flags !== 0) output.text(flagParameters(0, flags));
    if (fg !== 0) foreground.write(output, fg);
    if (bg !== 0) background.write(output, bg);
    const length = output.length - end;
    if (length <= end - start) output.units.copyWithin(start, end, end + length);
    output.length = Math.min(end, start + length);
  }
}
