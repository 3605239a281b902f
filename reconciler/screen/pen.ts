import {FLAGS, INVERSE} from '../../layout/text/cell-style.js';
import {
  BACKGROUND,
  colorParameters,
  FOREGROUND,
  flagCodes,
  linkSequence,
  sgr,
} from '../../layout/text/sgr.js';

/** The SGR parameters from one style to another, each after a semicolon. */
function parametersBetween(from: Pen, fg: number, bg: number, flags: number): string {
  let parameters = '';
  let current = from.attrs & FLAGS;
  if (current !== flags) {
    for (const {flag, off} of flagCodes) {
      if (!(current & flag & ~flags)) continue;
      parameters += `;${off}`;
      for (const other of flagCodes) if (other.off === off) current &= ~other.flag;
    }
    for (const {flag, on} of flagCodes) if (flags & flag & ~current) parameters += `;${on}`;
  }
  if (fg !== from.fg) parameters += `;${colorParameters(fg, FOREGROUND)}`;
  if (bg !== from.bg) parameters += `;${colorParameters(bg, BACKGROUND)}`;
  return parameters;
}

/** The style that the terminal is writing in. */
export class Pen {
  fg = 0;
  bg = 0;
  attrs = 0;

  /** Whether erased cells would come out blank: many terminals erase with the background in force. */
  get erasesToBlank(): boolean {
    return this.bg === 0 && (this.attrs & INVERSE) === 0;
  }

  /** Changes the style, and returns the shorter of a change and a fresh start that does so. */
  change(fg: number, bg: number, attrs: number): string {
    const flags = attrs & FLAGS;
    let sequence = '';
    if (fg !== this.fg || bg !== this.bg || flags !== (this.attrs & FLAGS)) {
      const change = parametersBetween(this, fg, bg, flags).slice(1);
      const losesSomething = this.attrs & FLAGS & ~flags || (this.fg && !fg) || (this.bg && !bg);
      const fresh = losesSomething ? parametersBetween(plainPen, fg, bg, flags) : undefined;
      sequence = sgr(
        fresh !== undefined && fresh.length < change.length ? fresh && `0${fresh}` : change,
      );
    }
    if ((attrs ^ this.attrs) & ~FLAGS) sequence += linkSequence(attrs);
    this.fg = fg;
    this.bg = bg;
    this.attrs = attrs;
    return sequence;
  }

  reset(): string {
    return this.change(0, 0, 0);
  }

  closeLink(): string {
    return this.change(this.fg, this.bg, this.attrs & FLAGS);
  }
}

const plainPen = new Pen();
