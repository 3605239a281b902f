/** `[label]: address "title"`, on the lines from `start` up to `end`. */
export type Definition = {
  readonly label: string;
  readonly href: string;
  readonly start: number;
  readonly end: number;
};

const TITLE = String.raw`(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\((?:\\.|[^()\\])*\))`;
const LABEL = /^ {0,3}\[(?!\^)((?:\\.|[^[\]\\]){1,999})\]:[ \t]*/;
const TARGET = /* @__PURE__ */ new RegExp(
  String.raw`^(?:<([^<>]*)>|([^\s<]\S*))([ \t]+${TITLE})?$`,
);
const LONE_TITLE = /* @__PURE__ */ new RegExp(`^${TITLE}$`);

/** So many in a row make one block. */
const MAX_DEFINITIONS = 100;

function definitionAt(lines: readonly string[], start: number): Definition | undefined {
  const [head, label] = LABEL.exec(lines[start] ?? '') ?? [];
  if (!head || label.trim() === '') return undefined;
  let end = start + 1;
  const target = TARGET.exec(lines[start].slice(head.length).trim() || (lines[end++] ?? '').trim());
  if (!target) return undefined;
  if (!target[3] && LONE_TITLE.test(lines[end]?.trim() ?? '')) end++;
  return {label, href: target[1] ?? target[2], start, end};
}

/** The definitions that follow one another from a line on. */
export function definitionsAt(lines: readonly string[], start: number): Definition[] {
  const found: Definition[] = [];
  let next = definitionAt(lines, start);
  for (; next && found.length < MAX_DEFINITIONS; next = definitionAt(lines, next.end))
    found.push(next);
  return found;
}
