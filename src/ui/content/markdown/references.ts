// What a document defines for the whole of itself: the addresses of links, and footnotes.
import {contentOf, isContainer} from './containers.js';
import {definitionsAt} from './definitions.js';
import {countShared, type Outline, outline} from './outline.js';
import {NOTE} from './syntax.js';

/** Quotes and lists deeper than this are shown as their source. */
export const MAX_NESTING = 16;

export type References = {
  /** By label, for the definitions that the document refers to. */
  readonly links: Readonly<Record<string, {href: string; title: string}>>;
  /** The number of each footnote, by `^` and its label, in the order in which they are referred to. */
  readonly notes: ReadonlyMap<string, number>;
  readonly hasLinks: boolean;
};

/** What some blocks define, or with no `href` refer to. A footnote's is empty. */
type Label = {readonly label: string; readonly href?: string; readonly block: number};

export type Labels = {
  readonly outline: Outline;
  readonly defined: readonly Label[];
  /** Only looked for in a document that defines something. */
  readonly mentioned: readonly Label[] | undefined;
  readonly references: References;
};

/** Labels match whatever their case and spacing. This is markdown-it's form of them. */
export const normalizeLabel = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();

function definedIn({lines, blocks}: Outline, from: number, depth = 0): Label[] {
  const found: Label[] = [];
  for (let block = from; block < blocks.length; block++) {
    const {kind, start, end} = blocks[block];
    const add = (label: string, href = ''): void =>
      void found.push({label: normalizeLabel(label), href, block});
    if (kind === 'definitions')
      for (const {label, href} of definitionsAt(lines, start)) add(label, href);
    if (kind === 'note') add(`^${NOTE.exec(lines[start])?.[1]}`);
    if (!isContainer(kind) || depth >= MAX_NESTING) continue;
    let at = start;
    while (at < end && !lines[at].includes(']:')) at++;
    if (at === end) continue;
    const inner = outline(contentOf(lines.slice(start, end), kind));
    for (const {label, href} of definedIn(inner, 0, depth + 1)) add(label, href);
  }
  return found;
}

/** A definition inside a quote or an item does not refer to itself. */
const DEFINED = /^[ \t>*+\d.)-]*\[[^[\]\n]+\]:/gm;

function mentionedIn({lines, blocks}: Outline, from: number): Label[] {
  const found: Label[] = [];
  for (let block = from; block < blocks.length; block++) {
    const {kind, start, end} = blocks[block];
    let at = kind === 'fence' || kind === 'definitions' ? end : start;
    while (at < end && !lines[at].includes('[')) at++;
    if (at === end) continue;
    const text = lines.slice(at, end).join('\n').replace(DEFINED, '');
    for (const [, label] of text.matchAll(/\[((?:\\.|[^[\]\\]){1,999})\](?!\()/g))
      found.push({label: normalizeLabel(label), block});
  }
  return found;
}

function resolve(defined: readonly Label[], mentioned: readonly Label[]): References {
  const hrefs = new Map(defined.toReversed().map(({label, href = ''}) => [label, href]));
  const links: Record<string, {href: string; title: string}> = Object.create(null);
  const notes = new Map<string, number>();
  for (const {label} of [...mentioned, ...defined.filter(({label}) => label[0] === '^')]) {
    const href = hrefs.get(label);
    if (href === undefined) continue;
    if (label[0] !== '^') links[label] = {href, title: ''};
    else if (!notes.has(label)) notes.set(label, notes.size + 1);
  }
  return {links, notes, hasLinks: Object.keys(links).length > 0};
}

const spelled = ({links, notes}: References): string => JSON.stringify([links, [...notes]]);

/** `references` stays the same object for as long as it says the same. */
export function readLabels(now: Outline, earlier: Labels | undefined): Labels {
  const same = earlier ? countShared(now, earlier.outline) : 0;
  let hasChanged = !earlier;
  function renew(old: readonly Label[], fresh: Label[]): readonly Label[] {
    let kept = old.length;
    while (kept > 0 && old[kept - 1].block >= same) kept--;
    if (JSON.stringify(old.slice(kept)) === JSON.stringify(fresh)) return old;
    hasChanged = true;
    return old.slice(0, kept).concat(fresh);
  }
  const defined = renew(earlier?.defined ?? [], definedIn(now, same));
  const mentioned =
    defined.length > 0
      ? renew(earlier?.mentioned ?? [], mentionedIn(now, earlier?.mentioned ? same : 0))
      : undefined;
  const old = earlier?.references;
  const references = old && !hasChanged ? old : resolve(defined, mentioned ?? []);
  const isAlike = old && (references === old || spelled(references) === spelled(old));
  return {outline: now, defined, mentioned, references: isAlike ? old : references};
}
