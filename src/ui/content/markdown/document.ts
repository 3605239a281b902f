import type {Links} from 'marked';
import {detached, withLineFeeds} from '../literal-text.js';
import {parseSections, type Section} from './sections.js';

export type Document = {
  readonly source: string;
  readonly sections: readonly Section[];
  readonly links: Links;
};

/**
 * How many of the old sections stand in the new source. One stands if all is the same up to the end
 * of the next one's first line, since until then `2` may yet become `2.` and join the list above.
 */
function countStanding({source: old, sections}: Document, source: string): number {
  const stands = (count: number): boolean => {
    const end = old.indexOf('\n', sections[count].start) + 1;
    // Comparing slices is many times faster than `startsWith`.
    return end > 0 && source.slice(0, end) === old.slice(0, end);
  };
  let count = sections.length - 1;
  for (let step = 1; count > 0 && !stands(count); step *= 2) count -= step;
  return Math.max(0, count);
}

const defines = (sections: readonly Section[]): boolean =>
  sections.some(({definitions}) => definitions.length > 0);

function linksOf(sections: readonly Section[]): Links {
  const links: Links = Object.create(null);
  for (const {definitions} of sections)
    for (const [label, link] of definitions) links[label] ??= link;
  return links;
}

/** Parses again the sections that use a link whose definition came, went or changed. */
function relink(sections: readonly Section[], old: Links, links: Links): readonly Section[] {
  const changed = Object.keys({...old, ...links}).filter(
    label => old[label]?.href !== links[label]?.href,
  );
  if (changed.length === 0) return sections;
  const mentions = (source: string): boolean => {
    const folded = source.toLowerCase();
    return changed.some(label => label.split(' ').every(word => folded.includes(word)));
  };
  return sections.flatMap(section =>
    section.source.includes(']') && mentions(section.source)
      ? parseSections(section.source, section.start, links)
      : section,
  );
}

/** Parses a document, given its last version. Sections before the first change stay the same objects. */
export function parseDocument(text: string, last?: Document): Document {
  const source = withLineFeeds(text);
  const old = last ?? {source: '', sections: [], links: linksOf([])};
  if (source === old.source) return old;

  const count = countStanding(old, source);
  const standing = old.sections.slice(0, count);
  const dropped = old.sections.slice(count);
  const start = dropped[0]?.start ?? 0;
  const earlierLinks = defines(dropped) ? linksOf(standing) : old.links;
  const tail = parseSections(detached(source.slice(start)), start, earlierLinks);
  if (!defines(dropped) && !defines(tail))
    return {source, sections: standing.concat(tail), links: old.links};

  const links = linksOf(standing.concat(tail));
  return {source, sections: relink(standing, old.links, links).concat(tail), links};
}
