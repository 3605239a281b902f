import type {StructuredPatchHunk} from 'diff';
import loadDiff from './load-diff.cjs';

export type Hunk = Pick<StructuredPatchHunk, 'oldStart' | 'newStart' | 'lines'>;
export type FilePatch = {readonly name?: string; readonly hunks: readonly Hunk[]};

/** The search takes time by the square of this. Past it, all between the equal ends is replaced. */
const MAX_EDITS = 2000;

const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function replaceMiddle(before: string, after: string, context: number): Hunk {
  const [old, fresh] = [splitLines(before), splitLines(after)];
  const shorter = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shorter && old[head] === fresh[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const start = Math.max(0, head - context);
  const mark = (sign: string, lines: string[]): string[] =>
    lines.map(line => sign + line.replace('\n', ''));
  return {
    oldStart: start + 1,
    newStart: start + 1,
    lines: [
      ...mark(' ', old.slice(start, head)),
      ...mark('-', old.slice(head, old.length - tail)),
      ...mark('+', fresh.slice(head, fresh.length - tail)),
      ...mark(' ', old.slice(old.length - tail).slice(0, context)),
    ],
  };
}

export function compareTexts(before: string, after: string, context: number): FilePatch {
  const options = {context, maxEditLength: MAX_EDITS};
  const patch = loadDiff().structuredPatch('', '', before, after, '', '', options);
  return {hunks: patch?.hunks ?? [replaceMiddle(before, after, context)]};
}

const pathOf = (name: string | undefined): string | undefined =>
  name === '/dev/null' ? undefined : name?.replace(/^[ab]\//, '');

/** The files of a unified diff, or nothing if the text is not a whole one. */
export function readPatch(patch: string): FilePatch[] | undefined {
  try {
    const files = loadDiff()
      .parsePatch(patch)
      .map(({oldFileName, newFileName, hunks}) => {
        const names = new Set([pathOf(oldFileName), pathOf(newFileName)].filter(Boolean));
        return {name: [...names].join(' → ') || undefined, hunks};
      })
      .filter(({name, hunks}) => name || hunks.length > 0);
    return files.length > 0 || patch.trim() === '' ? files : undefined;
  } catch {
    return undefined;
  }
}
