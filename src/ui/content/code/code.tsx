import {memo, type ReactElement, useLayoutEffect, useMemo, useRef} from 'react';
import {Box, Text} from '../../../index.js';
import type {WidgetProps} from '../../shared/props.js';
import {useTheme} from '../../theme/use-theme.js';
import {literalCode} from '../literal-text.js';
import type {Token} from './highlight.js';
import {linesOf, type Passage, toPassages} from './passages.js';
import {tokenStyle} from './token-style.js';

/** How `Code` and `Diff` show source code. */
export type SourceProps = {
  /** A language's name or file extension, such as `python` or `tsx`. Without one, code is plain. */
  readonly language?: string;
  /** Whether a line that is too wide goes on in the next row, or is cut. @default 'wrap' */
  readonly wrap?: 'wrap' | 'truncate';
  /** The columns between tab stops. @default 4 */
  readonly tabSize?: number;
};

export type CodeProps = WidgetProps &
  SourceProps & {
    /** The source code. */
    readonly children?: string;
    /** Numbers the lines. @default false */
    readonly lineNumbers?: boolean;
    /** The number of the first line. @default 1 */
    readonly startLine?: number;
  };

type Look = {readonly digits: number; readonly wrap: SourceProps['wrap']};
type LineProps = Look & {readonly tokens: readonly Token[]; readonly number: number};

function Line({tokens, number, digits, wrap}: LineProps): ReactElement {
  const theme = useTheme();
  const code = (
    <Text wrap={wrap === 'truncate' ? 'truncate' : 'wrap-trim'}>
      {tokens.every(({text}) => text === '') && ' '}
      {tokens.map(({text, role}, index) =>
        role ? (
          <Text key={index} {...tokenStyle(role, theme)}>
            {text}
          </Text>
        ) : (
          text
        ),
      )}
    </Text>
  );
  if (digits === 0) return code;
  return (
    <Box>
      <Box width={digits + 2} flexShrink={0} userSelect="none">
        <Text color={theme.colors.muted}>{String(number).padStart(digits)}</Text>
      </Box>
      {code}
    </Box>
  );
}

const isSameLine = (a: LineProps, b: LineProps): boolean =>
  a.number === b.number &&
  a.digits === b.digits &&
  a.wrap === b.wrap &&
  a.tokens.length === b.tokens.length &&
  a.tokens.every(({text, role}, at) => text === b.tokens[at].text && role === b.tokens[at].role);

const StableLine = /* @__PURE__ */ memo(Line, isSameLine);

const Lines = /* @__PURE__ */ memo(
  ({passage, first, ...look}: Look & {passage: Passage; first: number}) => (
    <Box flexDirection="column" flexShrink={0}>
      {linesOf(passage).map((tokens, index) => (
        <StableLine key={index} tokens={tokens} number={first + index} {...look} />
      ))}
    </Box>
  ),
);

function usePassages(source: string, language: string | undefined, tabSize: number): Passage[] {
  const last = useRef({language, passages: [] as Passage[]});
  const passages = useMemo(() => {
    const known = last.current.language === language ? last.current.passages : [];
    return toPassages(literalCode(source, tabSize), language, known);
  }, [source, language, tabSize]);
  useLayoutEffect(() => {
    last.current = {language, passages};
  });
  return passages;
}

/** Highlighted source code. */
export function Code(props: CodeProps): ReactElement {
  const {children = '', language, lineNumbers, startLine = 1, wrap, tabSize = 4, ...box} = props;
  const {colors} = useTheme();
  const passages = usePassages(children, language, tabSize);
  const firsts = [startLine];
  for (const passage of passages) firsts.push(firsts[firsts.length - 1] + linesOf(passage).length);
  const digits = lineNumbers ? String(firsts[passages.length] - 1).length : 0;
  return (
    <Box
      flexDirection="column"
      paddingX={box.padding ?? 1}
      backgroundColor={colors.surface}
      {...box}
    >
      {passages.map((passage, index) => (
        <Lines key={index} passage={passage} first={firsts[index]} digits={digits} wrap={wrap} />
      ))}
    </Box>
  );
}
