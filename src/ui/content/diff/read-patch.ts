// Reads a patch line by line, and never refuses one: what it does not understand stays as written.
import {hasPathsAt, readFileHeader} from './file-header.js';
import {Entries, type Entry, type Hunk} from './model.js';

const NUMBERED = /^(@{2,}) ((?:-\d+(?:,\d+)? )+\+\d+(?:,\d+)?) \1 ?(.*)/s;
/** `@@`, `@@ ... @@` and `@@ class Name`, as language models write them. */
const BARE = /^@@+(?:[\s.…]*@@+)?\s*(.*?)\s*$/s;
/** What comes next in a log, a mail or a model's answer, and is no line of a hunk that lacks its sign. */
const AFTER_HUNK = /^(?:diff -|commit [\da-f]{7}|From [\da-f]{40}|Index: |Only in |```|\*\*\* )/;

/** In a plain patch each line begins with its sign, so any escape sequence in it is content. */
function withoutColor(patch: string): string {
  const isColored = patch.startsWith('\x1b[') || patch.includes('\n\x1b[');
  if (!isColored) return patch;
  // `--word-diff=color` has no signs, and only its colours tell the old words from the new.
  const isByWords = patch.includes('@@') && !/^\x1b\[[\d;]*m *[-+](?!-- |\+\+ )/m.test(patch);
  const marked = isByWords
    ? patch.replace(
        /\x1b\[3([12])m(?![-+]+\x1b|\[-|\{\+)([^\x1b]+)/g,
        (_, hue: string, words: string) => (hue === '1' ? `[-${words}-]` : `{+${words}+}`),
      )
    : patch;
  return marked.replace(/\x1b\[[\d;:]*[mK]/g, '');
}

/** A carriage return is content, unless the patch itself was saved with them, and so its headers were. */
function linesOf(patch: string): string[] {
  const text = withoutColor(patch).replace(/^\ufeff/, '');
  const hasReturns = text.includes('\r') && /^[^\n]*\r\n/.test(text);
  const lines = text.split(hasReturns ? /\r?\n/ : '\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function hasSigns(line: string, parents: number): boolean {
  for (let at = 0; at < parents; at++)
    if (line[at] !== ' ' && line[at] !== '-' && line[at] !== '+') return false;
  return true;
}

class PatchReader {
  readonly entries = new Entries();
  private at = 0;

  constructor(private readonly lines: readonly string[]) {}

  read(): void {
    const {lines, entries} = this;
    while (this.at < lines.length) {
      const line = lines[this.at];
      const header = readFileHeader(lines, this.at);
      if (header) {
        entries.addFile(header.name, header.path);
        for (const note of header.notes) entries.addWords('note', note);
        this.at = header.end;
        if (/^[-+]/.test(lines[this.at] ?? '') && this.goesOn(this.at, 1))
          this.readHunk(entries.addHunk(undefined), undefined);
      } else if (line.startsWith('@@')) {
        this.at++;
        this.beginHunk(line);
      } else {
        this.at++;
        entries.addWords('text', line.replace(/\r$/, ''));
      }
    }
  }

  private beginHunk(header: string): void {
    const [, , ranges, title] = NUMBERED.exec(header) ?? [];
    if (!ranges) {
      this.readHunk(this.entries.addHunk(undefined, BARE.exec(header)?.[1]), undefined);
      return;
    }
    const sides = ranges.split(' ').map(range => range.slice(1).split(',').map(Number));
    const starts = [sides[0][0], sides[sides.length - 1][0]] as const;
    const counts = sides.map(([, count = 1]) => count);
    this.readHunk(this.entries.addHunk(starts, title.trim(), sides.length - 1), counts);
  }

  /**
   * `left` is the lines that the header promises for each parent and for the result. People and models
   * miscount, so it only settles what a line could be read as in two ways.
   */
  private readHunk(hunk: Hunk, left: number[] | undefined): void {
    const {lines, entries} = this;
    const {parents} = hunk;
    for (; this.at < lines.length; this.at++) {
      const line = lines[this.at];
      const last = line.startsWith('\\ No newline') ? entries.all.at(-1) : undefined;
      const isOwed = left !== undefined && (left[0] > 0 || left.some(count => count > 0));
      const isSigned = hasSigns(line, parents);
      if (last?.kind === 'line') {
        last.isUnended = true;
      } else if (isSigned || line === '') {
        if (isOwed ? this.isMiscounted(left) : !this.goesOn(this.at, parents)) return;
        const signs = isSigned ? line.slice(0, parents) : ' '.repeat(parents);
        const {sign} = entries.addLine(hunk, signs, line.slice(parents));
        if (!left) continue;
        for (let side = 0; side < parents; side++)
          if (signs[side] === (sign === '-' ? '-' : ' ')) left[side]--;
        if (sign !== '-') left[parents]--;
      } else if (line.startsWith('@@') || AFTER_HUNK.test(line) || (left && !isOwed)) {
        return;
      } else if (left && this.isUnsignedContext(parents)) {
        entries.addLine(hunk, ' '.repeat(parents), line);
        for (const side of left.keys()) left[side]--;
      } else {
        entries.addWords('text', line);
      }
    }
  }

  /** Models leave out the space before an unchanged line. It is one if the hunk soon goes on. */
  private isUnsignedContext(parents: number): boolean {
    const [line, ...next] = this.lines.slice(this.at, this.at + 4);
    return line[0] !== '\\' && next.some(other => hasSigns(other, parents));
  }

  /** With no count to go by, `--- a note` and `+++ another` are lines, and `--- a/path` is a header. */
  private beginsFile(at: number): boolean {
    const {lines} = this;
    if (!hasPathsAt(lines, at)) return false;
    return (
      (lines[at + 2] ?? '').startsWith('@@') || /^--- (?:a\/|[^\s]+(?:\t|\s*$))/.test(lines[at])
    );
  }

  /** Removing `-- a` and adding `++ b` looks like a file's header, and is not if the hunk ends there. */
  private isMiscounted(left: readonly number[]): boolean {
    const {lines, at} = this;
    if (lines[at][0] !== '-' || !hasPathsAt(lines, at)) return false;
    return (lines[at + 2] ?? '').startsWith('@@') && left.some(count => count !== 1);
  }

  /** Whether a hunk goes on at a line that no count calls for. */
  private goesOn(from: number, parents: number): boolean {
    const {lines} = this;
    let at = from;
    // A run of empty lines is decided at its first.
    if (lines[at] === '' && lines[at - 1] === '') return true;
    while (lines[at] === '') at++;
    if (at === lines.length || this.beginsFile(at)) return false;
    const isSignature = lines[at] === '-- ' && !hasSigns(lines[at + 1] ?? ' ', parents);
    return !isSignature && hasSigns(lines[at], parents);
  }
}

export function readPatch(patch: string): readonly Entry[] {
  if (patch.trim() === '') return [];
  const reader = new PatchReader(linesOf(patch));
  reader.read();
  return reader.entries.all;
}
