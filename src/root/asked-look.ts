import {type Color, parseColor} from '../../layout/text/color.js';
import type {TerminalLook} from '../../reconciler/paint/terminal-look.js';
import type {Facts} from '../terminal/facts.js';
import type {Queries} from './queries.js';

/** Answers paint from what the terminal has said, and has it asked about whatever paint needs. */
export class AskedLook implements TerminalLook {
  private isBlending = false;

  /** With `trustsUnderlines`, the environment has already said that the terminal has them. */
  constructor(
    private readonly queries: Queries,
    private readonly trustsUnderlines: boolean,
  ) {}

  rgbOf(color: 'text' | 'background' | number): Color | undefined {
    const {queries} = this;
    this.isBlending = true;
    queries.want('colors');
    queries.want('background');
    queries.want('schemeReports');
    const {colors} = queries.facts;
    if (color === 'text') return parseColor(colors?.foreground) || undefined;
    return (
      parseColor(color === 'background' ? colors?.background : colors?.palette[color]) || undefined
    );
  }

  hasStyledUnderlines(): boolean {
    if (this.trustsUnderlines) return true;
    this.queries.want('underlines');
    return this.queries.facts.hasStyledUnderlines === true;
  }

  /** Whether what was painted by the old facts would look otherwise by the new. */
  isOutdated(old: Facts, facts: Facts): boolean {
    if (this.isBlending && facts.colors !== old.colors) return true;
    return facts.hasStyledUnderlines !== old.hasStyledUnderlines;
  }
}
