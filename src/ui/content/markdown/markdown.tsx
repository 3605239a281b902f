import {type ReactElement, useMemo} from 'react';
import {LazyColumn} from '../../../index.js';
import {type Lines, readLines} from '../lines.js';
import {checkText, type SearchProps, useContent, useContentRefs} from '../use-content.js';
import {useDerived} from '../use-derived.js';
import {textOfAll} from './block-text.js';
import {BlockItems} from './blocks.js';
import {blockAfter, outline} from './outline.js';
import {Page, type PageProps, usePage} from './page.js';
import {type Labels, readLabels} from './references.js';

export type MarkdownProps = PageProps & {
  /** The source, in GitHub's flavour. To stream, pass all that has arrived so far. */
  readonly children?: string;
} & SearchProps;

const BYTE_ORDER_MARK = '\ufeff';

/**
 * A Markdown document. As it grows, only its unfinished end is read and drawn again. In a `ScrollView`,
 * only what is in view is.
 */
export function Markdown(input: MarkdownProps): ReactElement {
  const {children, search, onMatchesChange, ref, ...page} = input;
  const source = children ?? '';
  checkText(source, '<Markdown> takes one string as its children');
  const {labels} = useDerived<{text: Lines; labels: Labels}>(
    earlier => {
      const text = readLines(
        source[0] === BYTE_ORDER_MARK ? source.slice(1) : source,
        earlier?.text,
      );
      return {
        text,
        labels: readLabels(
          outline(text.all, earlier?.labels.outline, text.reused),
          earlier?.labels,
        ),
      };
    },
    [source],
  );
  const {references, outline: whole} = labels;
  const refs = useContentRefs();
  const frame = usePage(page);
  const {look, width: pageWidth} = frame;
  const setting = useMemo(
    () => ({references, look, pageWidth, indent: 0, depth: 0, listDepth: 0, isTight: false}),
    [references, look, pageWidth],
  );
  const items = useMemo(() => new BlockItems(whole, setting), [whole, setting]);
  useContent({search, onMatchesChange, ref}, refs, {
    scrollToLine(line): void {
      const {lines, blocks} = whole;
      const index = Math.min(blocks.length - 1, blockAfter(blocks, line - 1));
      if (index < 0) return;
      // What the block shows of its lines above this one says how far into it to go.
      const {kind, start, end} = blocks[index];
      const above =
        kind === 'row' ? [] : lines.slice(start, Math.max(start, Math.min(end, line) - 1));
      refs.column.current?.scrollToItem(index, textOfAll(outline(above), setting));
    },
  });
  return (
    <Page {...frame} element={refs.element}>
      <LazyColumn ref={refs.column} items={items} />
    </Page>
  );
}
