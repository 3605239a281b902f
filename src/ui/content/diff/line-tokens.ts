import {languageOfFile} from '../code/languages.js';
import {Passages} from '../code/passages.js';
import type {Hunk, Line} from './model.js';
import {type MarkedToken, markChanges} from './word-changes.js';

/** The CR of a CR LF line end is not shown, unless it is what changed. */
function withoutReturn(tokens: readonly MarkedToken[]): readonly MarkedToken[] {
  const last = tokens.at(-1);
  if (!last?.text.endsWith('\r') || last.showsSpace) return tokens;
  return [...tokens.slice(0, -1), {...last, text: last.text.slice(0, -1)}];
}

/** Highlights and compares a line when it is first asked for. Without a `language`, its file's name gives one. */
export function lineTokens(language: string | undefined): (line: Line) => readonly MarkedToken[] {
  const known = new WeakMap<Line, readonly MarkedToken[]>();
  const sides = new WeakMap<Hunk, Passages[]>();
  function tokensOf(line: Line): readonly MarkedToken[] {
    const {hunk, oldAt, newAt, text} = line;
    const {path} = hunk.file;
    const passages =
      sides.get(hunk) ??
      hunk.sides.map(lines => new Passages(lines, language ?? (path && languageOfFile(path))));
    sides.set(hunk, passages);
    // A line that only the second parent of a merge had is on neither side.
    if (oldAt < 0 && newAt < 0) return [{text}];
    return markChanges(line, newAt < 0 ? passages[0].tokensOf(oldAt) : passages[1].tokensOf(newAt));
  }
  return line => {
    const tokens = known.get(line) ?? withoutReturn(tokensOf(line));
    known.set(line, tokens);
    return tokens;
  };
}
