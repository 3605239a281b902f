// Code is highlighted in passages, each when one of its lines is first shown.
import {countCommon} from '../lines.js';
import {highlight, type Token} from './highlight.js';
import {findOpeners, type Opener} from './openers.js';

/** There is at most one cut in each stretch of so many lines. */
const STRETCH = 24;
/** So many passages are highlighted just to learn how the next one begins. Past that, it is guessed. */
const CATCH_UP = 6;
/** Of a comment or string that is longer than this, the first line stands for the rest. */
const MAX_LEAD = 64;
/** Some grammars take time by the square of what they are given, so a longer passage goes line by line. */
const MAX_CHARACTERS = 20_000;

type Passage = {
  readonly start: number;
  readonly end: number;
  readonly tokens: readonly (readonly Token[])[];
  /** The lines that must be highlighted before its last line, and before the next passage. */
  readonly lastLead: readonly string[];
  readonly nextLead: readonly string[];
};

const isUnindented = (line: string): boolean => /^[^\s)\]}]/.test(line);

/** `lead` is the lines above that hold the start of whatever is still open, such as a comment. */
function highlightAfter(
  lead: readonly string[],
  own: readonly string[],
  language: string,
): Omit<Passage, 'start' | 'end'> {
  const all = [...lead, ...own];
  const code = `${all.join('\n')}\n`;
  if (code.length > MAX_CHARACTERS && all.length > 1)
    return {
      tokens: own.map(line => highlight(line, language).lines[0]),
      lastLead: [],
      nextLead: [],
    };
  const {lines, beginsInside} = highlight(code, language);
  function leadOf(line: number): string[] {
    const opening = beginsInside.lastIndexOf(false, line);
    return all.slice(opening, line - opening > MAX_LEAD ? opening + 1 : line);
  }
  const tokens = lines.slice(lead.length, all.length);
  return {tokens, lastLead: leadOf(all.length - 1), nextLead: leadOf(all.length)};
}

export class Passages {
  /** By the stretch in which each begins. */
  private readonly known: (Passage | undefined)[];
  private openers: Opener[] | undefined;
  private last: Passage | undefined;
  /** Stands for this version in the next, which must not keep it alive. */
  private readonly id = {};
  private compared: [id: object, unchanged: number] | undefined;

  /** What `earlier` has highlighted is kept, as far as its lines are the same. */
  constructor(
    readonly lines: readonly string[],
    readonly language: string | undefined,
    earlier?: Passages,
  ) {
    const isRelated = earlier !== undefined && earlier.language === language;
    const same = isRelated ? this.countUnchanged(earlier) : 0;
    this.known = isRelated && language ? earlier.known.slice(0, this.stretchOf(same)) : [];
    if (!isRelated || !language || same !== lines.length - 1) return;
    // A token that is streamed onto the last line has only that line highlighted again.
    const stretch = this.stretchOf(same);
    const old = earlier.known[stretch];
    if (old?.end !== lines.length || old.start !== this.cutIn(stretch)) return;
    const fresh = highlightAfter(old.lastLead, lines.slice(same), language);
    const tokens = [...old.tokens.slice(0, -1), ...fresh.tokens];
    this.known[stretch] = {...old, ...fresh, tokens};
  }

  tokensOf(line: number): readonly Token[] {
    const {language, last} = this;
    if (!language) return [{text: this.lines[line]}];
    const isInLast = last !== undefined && line >= last.start && line < last.end;
    this.last = isInLast ? last : this.passage(this.stretchOf(line), language);
    return this.last.tokens[line - this.last.start];
  }

  /** How many lines at the start have the text and the colours that they have in `earlier`. */
  countUnchanged(earlier: Passages): number {
    if (this.compared?.[0] !== earlier.id) this.compared = [earlier.id, this.compare(earlier)];
    return this.compared[1];
  }

  private compare(earlier: Passages): number {
    const {lines, language} = this;
    if (language !== earlier.language) return 0;
    const same = countCommon(lines, earlier.lines);
    if (!language || same === 0) return same;
    const stretch = this.stretchOf(same - 1);
    const isCutAlike =
      stretch === earlier.stretchOf(same - 1) && this.cutIn(stretch) === earlier.cutIn(stretch);
    const isOnlyLastLine = same >= lines.length - 1 && earlier.lines.length === lines.length;
    if (isCutAlike && isOnlyLastLine) return same;
    // What follows a line can change its colours, back to the start of its passage. If the change can
    // also have moved that cut, the passage before is affected too.
    const changedStretch = Math.floor(same / STRETCH);
    const isCutSafe = isCutAlike && stretch === changedStretch;
    const first = isCutSafe ? stretch : this.stretchOf(Math.max(0, changedStretch * STRETCH - 1));
    return this.cutIn(first) ?? 0;
  }

  /**
   * Where a stretch is cut: between top-level declarations if possible, since a grammar's state inside a
   * block cannot be carried over. Only such a cut is made in a stretch that is still growing.
   */
  private cutIn(stretch: number): number | undefined {
    const {lines} = this;
    const first = stretch * STRETCH;
    if (stretch === 0) return 0;
    let fallback: number | undefined;
    for (let at = first; at < Math.min(lines.length, first + STRETCH); at++) {
      if (!isUnindented(lines[at])) continue;
      if (lines[at - 1] === '') return at;
      fallback ??= at;
    }
    if (first + STRETCH > lines.length) return undefined;
    return fallback ?? (stretch % 2 === 0 ? first : undefined);
  }

  private stretchOf(line: number): number {
    let stretch = Math.floor(line / STRETCH);
    while ((this.cutIn(stretch) ?? Number.POSITIVE_INFINITY) > line) stretch--;
    return stretch;
  }

  private passage(stretch: number, language: string): Passage {
    const {lines, known} = this;
    const found = known[stretch];
    if (found) return found;
    const start = this.cutIn(stretch) ?? 0;
    let end: number | undefined;
    for (let next = stretch + 1; end === undefined; next++)
      end = next * STRETCH < lines.length ? this.cutIn(next) : lines.length;
    const lead = this.leadAt(start, language);
    known[stretch] = {start, end, ...highlightAfter(lead, lines.slice(start, end), language)};
    return known[stretch];
  }

  private leadAt(start: number, language: string): readonly string[] {
    if (start === 0) return [];
    const before = this.stretchOf(start - 1);
    const isNearKnown = this.known.slice(Math.max(0, before - CATCH_UP), before + 1).some(Boolean);
    if (before < CATCH_UP || isNearKnown) return this.passage(before, language).nextLead;
    this.openers ??= findOpeners(this.lines);
    for (const {from, to} of this.openers) {
      if (from >= start || to < start) continue;
      // The grammar knows whether that line really opens anything.
      const {nextLead} = highlightAfter([], [this.lines[from]], language);
      if (nextLead.length > 0) return nextLead;
    }
    return [];
  }
}
