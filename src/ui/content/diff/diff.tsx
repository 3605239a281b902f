import {Fragment, memo, type ReactElement, useMemo, useRef} from 'react';
import {Box, type DOMElement, Text, useBoxMetrics} from '../../../index.js';
import type {WidgetProps} from '../../shared/props.js';
import {edge} from '../../structure/edge.js';
import {Separator} from '../../structure/separator.js';
import {useTheme} from '../../theme/use-theme.js';
import {Code, type SourceProps} from '../code/code.js';
import {showControls, withLineFeeds} from '../literal-text.js';
import {DiffRow} from './diff-row.js';
import {type Change, changesOf, type DiffLine} from './hunk-lines.js';
import {compareTexts, type FilePatch, readPatch} from './patches.js';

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

export type DiffProps = WidgetProps &
  SourceProps &
  (Texts | Patch) & {
    /** One column, two side by side, or two wherever there are 100 cells. @default 'unified' */
    readonly view?: 'unified' | 'split' | 'auto';
    /** Numbers the lines, wherever there are 30 cells for each column. @default true */
    readonly lineNumbers?: boolean;
  };

const SPLIT_WIDTH = 100;
const NUMBERED_WIDTH = 30;

type Look = Pick<SourceProps, 'wrap'> & {readonly isSplit: boolean; readonly digits: number};

function ChangeRows({before, after, isSplit, digits, wrap}: Change & Look): ReactElement[] {
  const {colors} = useTheme();
  const showsEnding =
    before.length > 0 && after.length > 0 && before.at(-1)?.isUnended !== after.at(-1)?.isUnended;
  const row = (line: DiffLine, ...numbers: (number | undefined)[]): ReactElement => {
    const gutter =
      digits > 0 ? numbers.map(number => `${number ?? ''} `.padStart(digits + 1)).join('') : '';
    return <DiffRow line={line} gutter={gutter} wrap={wrap} showsEnding={showsEnding} />;
  };
  if (!isSplit) {
    return [...new Set([...before, ...after])].map((line, index) => (
      <Box key={index} flexShrink={0}>
        {row(line, line.oldNumber, line.newNumber)}
      </Box>
    ));
  }
  return Array.from({length: Math.max(before.length, after.length)}, (_, at) => (
    <Box key={at} flexShrink={0}>
      <Box width="50%">{before[at] && row(before[at], before[at].oldNumber)}</Box>
      <Box width="50%" {...edge('left')} borderColor={colors.border}>
        {after[at] && row(after[at], after[at].newNumber)}
      </Box>
    </Box>
  ));
}

type FileProps = SourceProps & {
  readonly file: FilePatch;
  readonly isSplit: boolean;
  readonly isNumbered: boolean;
};

const File = /* @__PURE__ */ memo((props: FileProps) => {
  const {file, isSplit, isNumbered, wrap, tabSize = 4} = props;
  const language = props.language ?? file.name?.split(/[./]/).at(-1);
  const hunks = useMemo(
    () => file.hunks.map(hunk => changesOf(hunk, language, tabSize)),
    [file, language, tabSize],
  );
  const lines = hunks.at(-1)?.flatMap(({before, after}) => [...before, ...after]) ?? [];
  const highest = lines.reduce(
    (most, line) => Math.max(most, line.oldNumber ?? 0, line.newNumber ?? 0),
    0,
  );
  const look = {isSplit, wrap, digits: isNumbered ? String(highest).length : 0};
  return (
    <Box flexDirection="column" flexShrink={0}>
      {file.name && (
        <Text bold wrap="truncate-start">
          {showControls(file.name)}
        </Text>
      )}
      {hunks.map((changes, index) => (
        <Fragment key={index}>
          {index > 0 && <Separator borderStyle="single" />}
          {changes.map((change, at) => (
            <ChangeRows key={at} {...change} {...look} />
          ))}
        </Fragment>
      ))}
    </Box>
  );
});

/** What changed between two texts, or in a patch, down to the word. */
export function Diff(props: DiffProps): ReactElement {
  const {before = '', after = '', patch, context = 3, view = 'unified', ...rest} = props;
  const {lineNumbers = true, language, wrap, tabSize, ...box} = rest;
  const {colors} = useTheme();
  const ref = useRef<DOMElement>(null);
  const {clientWidth, hasMeasured} = useBoxMetrics(ref);
  const files = useMemo(
    () =>
      patch === undefined
        ? [compareTexts(withLineFeeds(before), withLineFeeds(after), context)]
        : readPatch(patch),
    [before, after, patch, context],
  );
  const isSplit = view === 'split' || (view === 'auto' && clientWidth >= SPLIT_WIDTH);
  const isNumbered =
    lineNumbers && (!hasMeasured || clientWidth >= NUMBERED_WIDTH * (isSplit ? 2 : 1));
  const look = {language, wrap, tabSize, isSplit, isNumbered};
  return (
    // The width is the parent's: were it the content's, the look and the width would chase each other.
    <Box flexDirection="column" gap={1} width="100%" {...box} ref={ref}>
      {!files ? (
        <Code language="diff" wrap={wrap} tabSize={tabSize}>
          {patch}
        </Code>
      ) : files.some(({name, hunks}) => name || hunks.length > 0) ? (
        files.map((file, index) => <File key={index} file={file} {...look} />)
      ) : (
        <Text color={colors.muted}>No changes</Text>
      )}
    </Box>
  );
}
