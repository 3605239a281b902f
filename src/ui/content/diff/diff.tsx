import {type ReactElement, useMemo} from 'react';
import {Box, LazyColumn, Text, useBoxMetrics} from '../../../index.js';
import type {WidgetProps} from '../../shared/props.js';
import {useTheme} from '../../theme/use-theme.js';
import {type SourceProps, TAB_SIZE} from '../code/code-lines.js';
import {
  type ContentHandle,
  checkText,
  type SearchProps,
  useContent,
  useContentRefs,
} from '../use-content.js';
import {compareTexts} from './compare-texts.js';
import {DiffItems} from './diff-items.js';
import {lineTokens} from './line-tokens.js';
import type {Entry} from './model.js';
import {readPatch} from './read-patch.js';
import {fileAt, fileStops, findFile, findLine, hunkStops} from './stops.js';

type Texts = {
  /** The text before the change. */
  readonly before: string;
  /** The text after the change. */
  readonly after: string;
  /** The unchanged lines to show on each side of a change. `Infinity` shows all. @default 3 */
  readonly context?: number;
  readonly patch?: never;
};

type Patch = {readonly [name in 'before' | 'after' | 'context']?: never} & {
  /** A unified diff of any number of files, as from `git diff`, in place of `before` and `after`. */
  readonly patch: string;
};

/** What a `Diff`'s `ref` holds. Steps count from the top of the view, and stop at the ends. */
export type DiffHandle = ContentHandle & {
  /**
   * Goes to a line by its number after the change, or to the next one that is shown. `file` is a path or
   * a place among the files from 0, and by default the file at the top of the view.
   */
  scrollToLine(line: number, file?: number | string): void;
  scrollToFile(file: number | string): void;
  nextFile(): void;
  previousFile(): void;
  nextHunk(): void;
  previousHunk(): void;
  /** The path of each file in the patch. */
  readonly files: readonly string[];
};

export type DiffProps = WidgetProps &
  SourceProps &
  (Texts | Patch) & {
    /** One column, two side by side, or two wherever there are 100 cells. @default 'unified' */
    readonly view?: 'unified' | 'split' | 'auto';
    /** Numbers the lines, wherever there are 30 cells for each column. @default true */
    readonly lineNumbers?: boolean;
  } & SearchProps<DiffHandle>;

const SPLIT_WIDTH = 100;
const NUMBERED_WIDTH = 30;

function useEntries({before = '', after = '', patch, context = 3}: DiffProps): readonly Entry[] {
  return useMemo(() => {
    for (const text of patch === undefined ? [before, after] : [patch])
      checkText(text, '<Diff> takes strings: a patch, or before and after');
    return patch === undefined ? compareTexts(before, after, context) : readPatch(patch);
  }, [before, after, patch, context]);
}

/** What changed between two texts, or in a patch, down to the word. No line of a patch is dropped. */
export function Diff(props: DiffProps): ReactElement {
  const {before, after, patch, context, search, onMatchesChange, ref, ...rest} = props;
  const {view = 'unified', lineNumbers = true, language, wrap, tabSize = TAB_SIZE, ...box} = rest;
  const {colors} = useTheme();
  const refs = useContentRefs();
  const {clientWidth, hasMeasured} = useBoxMetrics(refs.element);
  const entries = useEntries(props);
  const isSplit = view === 'split' || (view === 'auto' && clientWidth >= SPLIT_WIDTH);
  const isNumbered =
    lineNumbers && (!hasMeasured || clientWidth >= NUMBERED_WIDTH * (isSplit ? 2 : 1));
  const tokensOf = useMemo(() => lineTokens(language), [language]);
  const items = useMemo(
    () => new DiffItems(entries, {wrap, tabSize, isSplit, isNumbered, tokensOf}),
    [entries, wrap, tabSize, isSplit, isNumbered, tokensOf],
  );
  const files = useMemo(
    () => entries.filter(entry => entry.kind === 'file').map(({path = ''}) => path),
    [entries],
  );

  const {rows} = items;
  const top = (): number => refs.column.current?.topIndex ?? 0;
  function goTo(row: number | undefined): void {
    if (row !== undefined) refs.column.current?.scrollToItem(row);
  }
  const goToEntry = (entry: Entry | undefined): void => goTo(entry && items.rowOf(entry));
  const next = (stops: number[], from = top()): void => goTo(stops.find(row => row > from));
  const previous = (stops: number[], from = top()): void => goTo(stops.findLast(row => row < from));
  useContent({search, onMatchesChange, ref}, refs, {
    scrollToLine(line: number, wanted?: number | string): void {
      const file = wanted === undefined ? fileAt(rows, top()) : findFile(rows, wanted);
      if (file || wanted === undefined) goToEntry(findLine(entries, file, line) ?? file);
    },
    scrollToFile: (file: number | string) => goToEntry(findFile(rows, file)),
    nextFile: () => next(fileStops(rows)),
    previousFile: () => previous(fileStops(rows)),
    nextHunk: () => next(hunkStops(rows)),
    previousHunk: () => previous(hunkStops(rows)),
    files,
  });
  return (
    // The width is the parent's: were it the content's, the look and the width would chase each other.
    <Box flexDirection="column" width="100%" {...box} ref={refs.element}>
      {entries.length > 0 ? (
        <LazyColumn ref={refs.column} items={items} />
      ) : (
        <Text color={colors.muted}>No changes</Text>
      )}
    </Box>
  );
}
