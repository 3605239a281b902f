// What a patch, or two texts, are read into: a flat list of entries, so that any can be drawn alone.

export type FileEntry = {
  readonly kind: 'file';
  /** Missing where two texts are compared, or a hunk has no header above it. */
  name: string | undefined;
  /** The file's path after the change, or before it if it was deleted. */
  path: string | undefined;
  /** The highest line number in it, or 0 if its hunks have none. */
  highest: number;
};

export type Hunk = {
  readonly kind: 'hunk';
  readonly file: FileEntry;
  /** The function that it lies in, or whatever else follows its `@@`. */
  readonly title: string;
  readonly isFirst: boolean;
  /** The number of its first line on each side. A hunk under a bare `@@` has none. */
  readonly starts: readonly [old: number, fresh: number] | undefined;
  /** Two or more in a merge. */
  readonly parents: number;
  /** The text of its lines in the first parent, and after the change. */
  readonly sides: readonly [old: string[], fresh: string[]];
};

/** Some removed lines, and those added in their place. */
export type Change = {readonly removed: Line[]; readonly added: Line[]};

export type Line = {
  readonly kind: 'line';
  readonly hunk: Hunk;
  /** A character for each parent: ` `, `-` or `+`. */
  readonly signs: string;
  readonly sign: ' ' | '-' | '+';
  readonly text: string;
  /** Its place in each of the hunk's sides, or -1. */
  readonly oldAt: number;
  readonly newAt: number;
  readonly change: Change | undefined;
  /** Its place among the removed or the added lines of its change. */
  readonly changeAt: number;
  /** Whether to say that it has no line end. */
  isUnended: boolean;
};

/** A line that is shown as it was written, or a `note` of what happened to a file. */
export type Words = {readonly kind: 'text' | 'note'; readonly text: string};

export type Entry = FileEntry | Hunk | Line | Words;

/** Collects entries, and keeps the counts that lines need. */
export class Entries {
  readonly all: Entry[] = [];
  file: FileEntry | undefined;
  private hasHunk = false;
  private change: Change | undefined;

  addFile(name?: string, path?: string): FileEntry {
    const last = this.all.at(-1);
    const isApart = !last || (last.kind === 'text' && last.text === '');
    if (name !== undefined && !isApart) this.addWords('text', '');
    this.file = {kind: 'file', name, path, highest: 0};
    this.hasHunk = false;
    if (name !== undefined) this.all.push(this.file);
    return this.file;
  }

  addWords(kind: Words['kind'], text: string): void {
    this.all.push({kind, text});
    this.change = undefined;
  }

  addHunk(starts: Hunk['starts'], title = '', parents = 1): Hunk {
    const file = this.file ?? this.addFile();
    const isFirst = !this.hasHunk;
    const hunk: Hunk = {kind: 'hunk', file, title, isFirst, starts, parents, sides: [[], []]};
    [this.hasHunk, this.change] = [true, undefined];
    if (!isFirst || title !== '') this.all.push(hunk);
    return hunk;
  }

  addLine(hunk: Hunk, signs: string, text: string): Line {
    const sign = signs.includes('-') ? '-' : signs.includes('+') ? '+' : ' ';
    const {sides, starts, file} = hunk;
    const isOld = sign === '-' ? signs[0] === '-' : signs[0] === ' ';
    const oldAt = isOld ? sides[0].push(text) - 1 : -1;
    const newAt = sign === '-' ? -1 : sides[1].push(text) - 1;
    if (starts) file.highest = Math.max(file.highest, starts[0] + oldAt, starts[1] + newAt);
    // In a merge, a line has no one line that it replaces.
    const isChange = sign !== ' ' && hunk.parents === 1;
    const change = isChange ? (this.change ?? {removed: [], added: []}) : undefined;
    const peers = sign === '-' ? change?.removed : change?.added;
    const changeAt = peers?.length ?? 0;
    const isUnended = false;
    const line: Line = {
      kind: 'line',
      hunk,
      signs,
      sign,
      text,
      oldAt,
      newAt,
      change,
      changeAt,
      isUnended,
    };
    this.change = change;
    peers?.push(line);
    this.all.push(line);
    return line;
  }
}

/** A line's number in the text before the change (side 0) or after it (side 1), if it has one there. */
export function numberOf({hunk, oldAt, newAt}: Line, side: 0 | 1): number | undefined {
  const at = side === 0 ? oldAt : newAt;
  return hunk.starts && at >= 0 ? hunk.starts[side] + at : undefined;
}
