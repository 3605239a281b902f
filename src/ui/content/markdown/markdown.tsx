import {memo, type ReactElement, type ReactNode, useLayoutEffect, useRef} from 'react';
import {Stack} from './block-elements.js';
import {type Document, parseDocument} from './document.js';
import {drawBlocks} from './draw-tokens.js';
import {Page, type PageProps} from './page.js';
import type {Section} from './sections.js';

export type MarkdownProps = PageProps & {
  /** The source, in GitHub's flavour. To stream, pass all that has arrived so far. */
  readonly children?: string;
};

/** Sections lie in nested groups of this many, so that React and layout skip the finished ones whole. */
const GROUP_SIZE = 8;
const LEVELS = 3;

type GroupProps = {readonly sections: readonly Section[]; readonly level: number};

function groupsOf({sections, level}: GroupProps): ReactElement[] {
  const size = GROUP_SIZE ** level;
  return Array.from({length: Math.ceil(sections.length / size)}, (_, index) => (
    <StableGroup
      key={index}
      sections={sections.slice(index * size, (index + 1) * size)}
      level={level}
    />
  ));
}

function Group({sections, level}: GroupProps): ReactNode {
  if (sections.every(({blocks}) => blocks.length === 0)) return null;
  if (level === 0) return drawBlocks(sections[0].blocks);
  return <Stack>{groupsOf({sections, level: level - 1})}</Stack>;
}

const StableGroup = /* @__PURE__ */ memo(
  Group,
  (a, b) =>
    a.sections.length === b.sections.length &&
    a.sections.every((section, at) => section === b.sections[at]),
);

/** A Markdown document. When it grows, only its unfinished end is parsed, rendered and laid out. */
export function Markdown({children, ...page}: MarkdownProps): ReactElement {
  const source = children ?? '';
  if (typeof source !== 'string') {
    throw new TypeError(
      '<Markdown> takes one string as its children. Join the parts with a template literal.',
    );
  }
  const last = useRef<Document>(undefined);
  const document = parseDocument(source, last.current);
  useLayoutEffect(() => {
    last.current = document;
  });
  return <Page {...page}>{groupsOf({sections: document.sections, level: LEVELS})}</Page>;
}
