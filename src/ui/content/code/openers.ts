// After a jump into the middle of a long file, highlighting all above would take too long. This finds,
// without a grammar, the lines that may have opened a comment or a string that is still open there.

/** Something that begins on line `from` and ends on a later one, `to`. */
export type Opener = {readonly from: number; to: number};

const DELIMITERS = /\/\*|\*\/|<!--|-->|"""|'''|`+/g;
const openingOf: Record<string, string> = {'*/': '/*', '-->': '<!--'};

export function findOpeners(lines: readonly string[]): Opener[] {
  const openers: Opener[] = [];
  const open = new Map<string, Opener>();
  for (let at = 0; at < lines.length; at++) {
    for (const delimiter of lines[at].match(DELIMITERS) ?? []) {
      const kind = openingOf[delimiter] ?? delimiter;
      const opener = open.get(kind);
      const onlyOpens = delimiter === '/*' || delimiter === '<!--';
      if (opener && !onlyOpens) {
        opener.to = at;
        open.delete(kind);
        if (opener.from < at) openers.push(opener);
      } else if (kind === delimiter && delimiter !== '``') {
        open.set(kind, {from: at, to: lines.length});
      }
    }
  }
  return [...openers, ...open.values()];
}
