import {mayBeConfused, roundAlike, type TextAnswer} from '../ink-rounding/reused-answers.js';
import {fitText, isTruncating, type WrapMode} from './fit.js';
import {EMPTY_TEXT, lineCount, type ShapedText} from './shape.js';
import type {AmbiguousWidth} from './width.js';

/** Rewrites a text after it has been wrapped. It is not expected to change its size. */
export type Rewrite = (fitted: ShapedText) => ShapedText;

const MAX_SQUEEZES = 12;
const PART_OF_A_CELL = 0.01;
const NEVER_FITTED = -1;
const NO_SQUEEZES: readonly TextAnswer[] = [];

/** One element's text, its last wrapping, and the sizes that it has told layout. */
export class TextBlock {
  /** What is painted: the text fitted to the element's width, and rewritten. */
  painted = EMPTY_TEXT;
  /** The cells by which a rewrite has made the text wider. */
  growth = 0;
  /** The columns that rounding has put outside its parent. */
  overhang = 0;
  shaped = EMPTY_TEXT;
  // The size that the last call of `measure` found.
  width = 0;
  height = 0;

  private wrap: WrapMode | undefined = undefined;
  private ambiguousWidth: AmbiguousWidth = 1;
  private rewrite: Rewrite | undefined = undefined;
  private fitted = EMPTY_TEXT;
  private fittedWidth = -1;
  private paintedWidth = -1;

  // Offers that the text fitted in all got the same answer, so the least stands for them all.
  private leastFit = NEVER_FITTED;
  /** The width that it gave for those, or `NEVER_FITTED` if each was exact and so ignored it. */
  private fitWidth = NEVER_FITTED;
  private fitHeight = 0;
  /** Its answers to offers that it did not fit in. */
  private squeezes = NO_SQUEEZES;

  get naturalWidth(): number {
    return this.shaped.width;
  }

  /** Whether it has been offered less than its own width. */
  get isSqueezed(): boolean {
    return this.squeezes !== NO_SQUEEZES;
  }

  setText(
    shaped: ShapedText,
    wrap: WrapMode | undefined,
    ambiguousWidth: AmbiguousWidth,
    rewrite: Rewrite | undefined,
  ): void {
    this.shaped = shaped;
    this.wrap = wrap;
    this.ambiguousWidth = ambiguousWidth;
    this.rewrite = rewrite;
    this.fitted = EMPTY_TEXT;
    this.fittedWidth = -1;
    this.paintedWidth = -1;
  }

  /** Sets `width` and `height` for an offer. Returns false if Yoga might answer otherwise. */
  measure(offered: number, isExact: boolean): boolean {
    const {shaped} = this;
    if (shaped.width > offered) return this.squeeze(offered, isExact);
    this.width = shaped.width;
    this.height = this.fitHeight = shaped.lines.length >> 1;
    if (!isExact) this.fitWidth = shaped.width;
    if (this.leastFit !== NEVER_FITTED && this.leastFit <= offered) return true;
    this.leastFit = offered;
    return this.squeezes === NO_SQUEEZES || this.squeezes.every(this.differsPlainlyFromFit, this);
  }

  /** Whether the text, as it is now, would give every answer that it has given. */
  answersHold(): boolean {
    const {shaped, leastFit, fitWidth, squeezes} = this;
    if (leastFit !== NEVER_FITTED) {
      if (shaped.width > leastFit || lineCount(shaped) !== this.fitHeight) return false;
      if (fitWidth !== NEVER_FITTED && shaped.width !== fitWidth) return false;
    }
    for (let index = 0; index < squeezes.length; index++) {
      const {offered, isExact, width, height} = squeezes[index];
      this.sizeWithin(offered);
      if (this.height !== height || (!isExact && this.width !== width)) return false;
    }
    return squeezes.length < MAX_SQUEEZES;
  }

  forgetAnswers(): void {
    this.leastFit = NEVER_FITTED;
    this.fitWidth = NEVER_FITTED;
    this.squeezes = NO_SQUEEZES;
  }

  wasOffered(test: (width: number) => boolean): boolean {
    if (this.leastFit !== NEVER_FITTED && test(this.leastFit)) return true;
    return this.squeezes.some(({offered}) => test(offered));
  }

  /** Whether Yoga could take this final width for another that the text was given on the way. */
  mayKeepOtherWidth(width: number): boolean {
    const {squeezes} = this;
    for (let index = 0; index < squeezes.length; index++) {
      const {offered, isExact} = squeezes[index];
      if (isExact && offered !== width && roundAlike(offered, width)) return true;
    }
    return false;
  }

  /** Whether it has reported a width at which it would take another number of rows. */
  wrapsOtherwiseAtOwnWidth(): boolean {
    return this.squeezes.some(({offered, width, height}) => {
      // At a whole width, that takes a word split among wide glyphs, which leaves at most one cell.
      if (width === offered || (Number.isInteger(offered) && width < offered - 1)) return false;
      return lineCount(fitText(this.shaped, width, this.wrap, this.ambiguousWidth)) !== height;
    });
  }

  /** Makes `painted` for the element's final size. */
  settle(columns: number, rows: number): void {
    const width = this.overhang > 0 ? this.widthInside(columns, rows) : columns;
    if (width === this.paintedWidth) return;
    this.paintedWidth = width;
    const fitted = this.fit(width);
    this.painted = this.rewrite ? this.rewrite(fitted) : fitted;
    this.growth = this.painted === fitted ? 0 : Math.max(0, this.painted.width - fitted.width);
  }

  /** The width without its overhang, unless the text would then need more rows than it has. */
  private widthInside(columns: number, rows: number): number {
    // It was measured with a part of a cell, in which `wrap` may put a space.
    const less = columns - this.overhang + (isTruncating(this.wrap) ? 0 : PART_OF_A_CELL);
    return less >= 1 && lineCount(this.fit(less)) <= rows ? less : columns;
  }

  private squeeze(offered: number, isExact: boolean): boolean {
    const {squeezes} = this;
    for (let index = 0; index < squeezes.length; index++) {
      const known = squeezes[index];
      if (known.offered !== offered || known.isExact !== isExact) continue;
      this.width = known.width;
      this.height = known.height;
      return true;
    }
    this.sizeWithin(offered);
    if (squeezes.length >= MAX_SQUEEZES) return false;
    const answer = {offered, isExact, width: this.width, height: this.height};
    this.squeezes = [...squeezes, answer];
    return (
      this.differsPlainlyFromFit(answer) && !squeezes.some(other => mayBeConfused(other, answer))
    );
  }

  private differsPlainlyFromFit(answer: TextAnswer): boolean {
    const {leastFit: offered, fitHeight: height, shaped} = this;
    if (offered === NEVER_FITTED || offered - answer.offered >= 1) return true;
    return !mayBeConfused({offered, isExact: answer.isExact, width: shaped.width, height}, answer);
  }

  private sizeWithin(offered: number): void {
    if (this.shaped.width > offered && isTruncating(this.wrap)) {
      // It takes all that it is offered, and one line cut to nothing takes no row.
      const height = lineCount(this.shaped);
      this.width = offered;
      this.height = offered <= 0 && height === 1 ? 0 : height;
      return;
    }
    const fitted = this.fit(offered);
    this.width = fitted.width;
    this.height = lineCount(fitted);
  }

  private fit(width: number): ShapedText {
    if (this.shaped.width <= width) return this.shaped;
    if (width !== this.fittedWidth) {
      this.fittedWidth = width;
      this.fitted = fitText(this.shaped, width, this.wrap, this.ambiguousWidth);
    }
    return this.fitted;
  }
}
