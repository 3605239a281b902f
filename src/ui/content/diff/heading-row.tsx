import type {ReactElement} from 'react';
import {Box, Text, type TextStyle} from '../../../index.js';
import {Separator} from '../../structure/separator.js';
import type {Theme} from '../../theme/theme.js';
import {useTheme} from '../../theme/use-theme.js';
import {literalLine} from '../literal-text.js';
import type {Entry, Line} from './model.js';

/** Any entry that is not a line of a file. */
export type Heading = Exclude<Entry, Line>;

export function wordsOf(entry: Heading): string {
  if (entry.kind === 'file') return entry.name?.replaceAll('\n', '␊') ?? '';
  return entry.kind === 'hunk' ? entry.title : entry.text;
}

type HeadingProps = {
  readonly entry: Heading;
  readonly tabSize: number;
  /** Whether the patch has no unified hunk at all, as when it is in one of `diff`'s older formats. */
  readonly isRaw: boolean;
};

function styleOf({entry, isRaw}: HeadingProps, {colors}: Theme): TextStyle {
  if (entry.kind === 'file') return {bold: true};
  if (entry.kind !== 'text') return {color: colors.muted};
  const {text} = entry;
  if (/^(?:commit|From) [\da-f]{7}/.test(text)) return {color: colors.warning};
  if (text.startsWith('Subject: ')) return {bold: true};
  const signs = {'+': colors.success, '>': colors.success, '-': colors.danger, '<': colors.danger};
  return isRaw ? {color: signs[text[0] as keyof typeof signs]} : {};
}

/** A file's name, the rule above a hunk, or words. They always wrap, so that none is lost. */
export function HeadingRow(props: HeadingProps): ReactElement {
  const {entry, tabSize} = props;
  const theme = useTheme();
  const words = literalLine(wordsOf(entry), tabSize);
  const text = (
    <Text wrap="wrap-trim" {...styleOf(props, theme)}>
      {words || ' '}
    </Text>
  );
  if (entry.kind !== 'hunk') return text;
  if (words === '') return <Separator borderStyle="single" />;
  return (
    <Box gap={1}>
      <Separator borderStyle="single" width={2} />
      {text}
      <Separator borderStyle="single" flexGrow={1} />
    </Box>
  );
}
