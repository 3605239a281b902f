import {detached} from '../literal-text.js';
import {type Highlighted, highlight} from './highlight.js';

/** Lines that are highlighted together, and again only if one of them changes. */
export type Passage = Highlighted & {readonly source: string};

const MIN_LENGTH = 1000;

/** The first place from `offset` on where an unindented line follows a blank one. */
function nextBreak(code: string, offset: number): number {
  const pattern = /\n\n(?=\S)/g;
  pattern.lastIndex = offset;
  return pattern.test(code) ? pattern.lastIndex : code.length;
}

const toPassage = (source: string, language: string | undefined): Passage => ({
  source,
  ...highlight(source, language),
});

/**
 * Highlights code in passages, cut between top-level declarations, so that code which grows at its
 * end reuses all but the last of the `known` ones.
 */
export function toPassages(
  code: string,
  language: string | undefined,
  known: readonly Passage[],
): Passage[] {
  const passages: Passage[] = [];
  let reach = MIN_LENGTH;
  for (let start = 0; start < code.length; ) {
    const old = known[passages.length];
    const end = nextBreak(code, start + reach);
    const source = code.slice(start, end);
    const isLast = end === code.length;
    const passage = old?.source === source ? old : toPassage(detached(source), language);
    if (passage.endsInside && !isLast) {
      reach = source.length * 2;
      continue;
    }
    passages.push(passage);
    start = end;
    reach = MIN_LENGTH;
  }
  return passages;
}

/** A passage's lines, without the nothing that follows its last line end. */
export const linesOf = ({source, lines}: Passage): Passage['lines'] =>
  source.endsWith('\n') ? lines.slice(0, -1) : lines;
