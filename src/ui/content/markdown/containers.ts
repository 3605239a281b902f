// Quotes, list items and footnotes: blocks that hold other blocks, behind a mark or an indent.
import {
  beginsHtml,
  CODE_INDENT,
  closesFence,
  dedent,
  FENCE,
  HEADING,
  ITEM,
  indentOf,
  interrupts,
  isRule,
  NOTE,
  QUOTE,
  UNDERLINE,
} from './syntax.js';

export type ContainerKind = 'quote' | 'item' | 'note';

export const isContainer = (kind: string): kind is ContainerKind =>
  kind === 'quote' || kind === 'item' || kind === 'note';

/** What the first line of an item or a note holds, and the indent that its other lines need. */
function opening(line: string, kind: 'item' | 'note'): {text: string; indent: number} {
  if (kind === 'note') return {text: line.replace(NOTE, ''), indent: 2};
  const mark = ITEM.exec(line)?.[0].length ?? 0;
  const column = indentOf(line, mark);
  const indent = column < 0 || column - mark > CODE_INDENT ? mark + 1 : column;
  return {text: dedent(' '.repeat(mark) + line.slice(mark), indent), indent};
}

/** What a container holds: its lines, without its own marks and indent. */
export function contentOf(lines: readonly string[], kind: ContainerKind): string[] {
  if (kind === 'quote') return lines.map(line => line.replace(QUOTE, ''));
  const {text, indent} = opening(lines[0], kind);
  const columns = kind === 'note' ? CODE_INDENT : indent;
  return lines.map((line, at) => (at === 0 ? text : dedent(line, columns)));
}

/** Follows the lines of a container just far enough to know whether it is in a fence, or in a paragraph. */
class Inside {
  isInText = false;
  private isInTable = false;
  private fence: string | undefined;
  private at: number;

  constructor(
    private readonly lines: readonly string[],
    start: number,
  ) {
    this.at = start;
  }

  get isInFence(): boolean {
    return this.fence !== undefined;
  }

  /** Reads the lines before `end`. Few containers need this, so it waits until it is asked. */
  upTo(end: number): this {
    for (; this.at < end; this.at++) {
      const line = this.lines[this.at];
      const hasFence = line.includes('```') || line.includes('~~~');
      if (this.fence && !hasFence) continue;
      const text = line.replace(/^(?:[ \t>]|[-*+](?=\s|$)|\d{1,9}[.)](?=\s|$)){1,200}/, '');
      const wasInFence = this.isInFence;
      if (!this.fence) this.fence = hasFence ? FENCE.exec(text)?.[1] : undefined;
      else if (closesFence(text, this.fence)) this.fence = undefined;
      const isOther = text === '' || HEADING.test(text) || isRule(text) || beginsHtml(text);
      const isUnderline = this.isInText && UNDERLINE.test(text);
      this.isInTable =
        !isOther && (this.isInTable || (this.isInText && /^[|:][-|: ]+$/.test(text)));
      this.isInText = !(wasInFence || this.fence || isOther || isUnderline || this.isInTable);
    }
    return this;
  }
}

/** Where a container ends, and whether an empty line lies between two of its own blocks. */
export function scanContainer(
  lines: readonly string[],
  start: number,
  kind: ContainerKind,
): {end: number; hasGap: boolean} {
  const {text, indent} = kind === 'quote' ? {text: '>', indent: 0} : opening(lines[start], kind);
  const inside = new Inside(lines, start);
  let end = start + 1;
  let hasGap = false;
  let endsInList = ITEM.test(text);
  for (let at = end; at < lines.length; at++) {
    const line = lines[at];
    const column = indentOf(line);
    if (column < 0 && (kind === 'quote' || (text === '' && end === start + 1))) break;
    if (column < 0) continue;
    const isMarked = kind === 'quote' ? QUOTE.test(line) : column >= indent;
    // A paragraph may go on without the mark or the indent.
    if (!isMarked && (at > end || interrupts(line, false) || !inside.upTo(at).isInText)) break;
    if (kind === 'item' && !hasGap && (at > end || line[column] <= '9')) {
      const isItem = ITEM.test(dedent(line, indent));
      const isInList = endsInList && (isItem || column > indent + 1);
      hasGap = at > end && !isInList && !inside.upTo(at).isInFence;
      endsInList ||= isItem;
    }
    end = at + 1;
  }
  return {end, hasGap};
}
