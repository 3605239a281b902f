// The lines with which `git`, `diff` and language models say which file changed, and how.

export type FileHeader = {
  readonly name: string;
  readonly path: string;
  /** What happened to the file, other than to its lines. */
  readonly notes: string[];
  /** The first line after the header. */
  readonly end: number;
};

const GIT = /^diff --(git|cc|combined) (.+)/;
const ENVELOPE = /^\*\*\* (Add|Update|Delete) File: (.+)/;
const FACT =
  /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|mode|remerge) (.+)/;
const BINARY = /^(?:Binary files .*differ|GIT binary patch)$/;
const BINARY_DATA = /^(?:(?:literal|delta) \d+|[A-Za-z][!-~]{5,65})$/;
const NO_FILE = '/dev/null';

const kinds: Record<string, string> = {
  100755: 'executable file',
  120000: 'symbolic link',
  160000: 'submodule',
};
const escapes: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Git quotes a path that has unusual characters, and writes the bytes of each in octal. */
function unquote(path: string): string {
  if (!/^".*"$/.test(path)) return path;
  return path.slice(1, -1).replace(/((?:\\[0-7]{3})+)|\\(.)/g, (_, octal?: string, letter = '') => {
    const bytes = octal?.match(/\d+/g)?.map(digits => Number.parseInt(digits, 8));
    return bytes ? Buffer.from(bytes).toString() : (escapes[letter] ?? letter);
  });
}

const withoutReturn = (line = ''): string => (line.endsWith('\r') ? line.slice(0, -1) : line);

/** `diff` puts a tab and the time after the path. */
const pathAfterMarks = (line: string): string =>
  unquote(withoutReturn(line).slice(4).split('\t')[0].trim());

export const hasPathsAt = (lines: readonly string[], at: number): boolean =>
  lines[at].startsWith('--- ') && (lines[at + 1] ?? '').startsWith('+++ ');

/** The two paths of `diff --git`. Either may hold spaces, but unless it was renamed they are as long. */
function pathsIn(pair: string): string[] {
  const quoted = /^(".*"|[^"]*) (".*")$|^(".*") (.*)$/.exec(pair);
  if (quoted) return [quoted[1] ?? quoted[3], quoted[2] ?? quoted[4]].map(unquote);
  const middle = pair.length >> 1;
  const cut = pair[middle] === ' ' ? middle : Math.max(pair.indexOf(' b/'), pair.indexOf(' '));
  return cut < 0 ? [pair, pair] : [pair.slice(0, cut), pair.slice(cut + 1)];
}

/** Git marks the sides with `a/` and `b/`, or other letters. One that both share is a real folder. */
function withoutPrefixes([old, fresh]: readonly string[]): string[] {
  const prefix = old.slice(2) === fresh.slice(2) ? /^[abciow12]\// : /^[ab]\//;
  const isMarked =
    old !== fresh && [old, fresh].every(path => path === NO_FILE || prefix.test(path));
  return [old, fresh].map(path => (isMarked ? path.replace(prefix, '') : path));
}

function named(paths: readonly string[], notes: string[], end: number): FileHeader {
  const shown = [...new Set(paths)].filter(path => path !== NO_FILE);
  return {name: shown.join(' → ') || NO_FILE, path: shown.at(-1) ?? '', notes, end};
}

function notesOf(
  facts: ReadonlyMap<string, string>,
  isBinary: boolean,
  hasLines: boolean,
): string[] {
  const [added, deleted] = [facts.get('new file mode'), facts.get('deleted file mode')];
  const [oldMode, newMode] = facts.get('mode')?.split('..') ?? [
    facts.get('old mode'),
    facts.get('new mode'),
  ];
  const content = isBinary ? 'binary ' : hasLines ? '' : 'empty ';
  const what = content + (kinds[added ?? deleted ?? ''] ?? 'file');
  return [
    facts.get('remerge'),
    facts.has('rename to') && 'Renamed',
    facts.has('copy to') && 'Copied',
    added && `New ${what}`,
    deleted && `Deleted ${what}`,
    newMode && `Mode changed from ${oldMode} to ${newMode}`,
    isBinary && !added && !deleted && 'Binary file changed',
  ].filter(note => typeof note === 'string');
}

function readGitHeader(lines: readonly string[], start: number): FileHeader | undefined {
  const [, form, pair] = GIT.exec(lines[start]) ?? [];
  if (!form) return undefined;
  const facts = new Map<string, string>();
  let at = start + 1;
  for (let fact = FACT.exec(lines[at] ?? ''); fact; fact = FACT.exec(lines[++at] ?? ''))
    facts.set(fact[1], [facts.get(fact[1]) ?? [], fact[2]].flat().join('; '));
  const isBinary = BINARY.test(withoutReturn(lines[at]));
  if (isBinary && lines[at++].startsWith('GIT')) {
    // The new content and the old, each of which ends with an empty line.
    while (/^(?:literal|delta) \d+/.test(lines[at] ?? '')) {
      while (BINARY_DATA.test(withoutReturn(lines[at]))) at++;
      if (withoutReturn(lines[at]) === '') at++;
      else break;
    }
  }
  const hasPaths = at < lines.length && hasPathsAt(lines, at);
  const marked = hasPaths ? [lines[at], lines[at + 1]].map(pathAfterMarks) : [NO_FILE];
  const moved = ['from', 'to'].flatMap(
    end => facts.get(`rename ${end}`) ?? facts.get(`copy ${end}`) ?? [],
  );
  let paths = moved.map(unquote);
  if (form !== 'git') paths = [unquote(pair)];
  else if (moved.length < 2)
    paths = withoutPrefixes(marked.includes(NO_FILE) ? pathsIn(pair) : marked);
  const hasLines = hasPaths || (lines[at] ?? '').startsWith('@@');
  return named(paths, notesOf(facts, isBinary, hasLines), hasPaths ? at + 2 : at);
}

export function readFileHeader(lines: readonly string[], at: number): FileHeader | undefined {
  const git = readGitHeader(lines, at);
  if (git) return git;
  const [, action, path] = ENVELOPE.exec(lines[at]) ?? [];
  const note = {Add: 'New file', Delete: 'Deleted file'}[action];
  if (action) return named([path], note ? [note] : [], at + 1);
  // `diff -r` repeats its own command above each file.
  const first = /^diff -/.test(lines[at]) && at + 1 < lines.length ? at + 1 : at;
  if (!hasPathsAt(lines, first)) return undefined;
  const paths = [lines[first], lines[first + 1]].map(pathAfterMarks);
  return named(withoutPrefixes(paths), [], first + 2);
}
