import {memo, type ReactElement, type Ref, useMemo} from 'react';
import {
  Box,
  type BoxProps,
  type DOMElement,
  LazyColumn,
  type LazyColumnHandle,
  type LazyItems,
  Text,
} from '../../../index.js';
import {useTheme} from '../../theme/use-theme.js';
import {followByKey} from '../lines.js';
import {estimateRows, literalLine, literalPieces} from '../literal-text.js';
import {useDerived} from '../use-derived.js';
import type {Token} from './highlight.js';
import {Passages} from './passages.js';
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

export const TAB_SIZE = 4;

type Look = {
  /** The width of the numbers, with the gap after them. */
  readonly gutter: number;
  readonly startLine: number;
  readonly wrap: SourceProps['wrap'];
  readonly tabSize: number;
};

type LineProps = {readonly tokens: readonly Token[]; readonly index: number; readonly look: Look};

function Line({tokens, index, look}: LineProps): ReactElement {
  const theme = useTheme();
  const code = (
    <Text wrap={look.wrap === 'truncate' ? 'truncate' : 'wrap-trim'}>
      {tokens.every(({text}) => text === '') && ' '}
      {literalPieces(tokens, look.tabSize).map(({text, role}, at) =>
        role ? (
          <Text key={at} {...tokenStyle(role, theme)}>
            {text}
          </Text>
        ) : (
          text
        ),
      )}
    </Text>
  );
  if (look.gutter === 0) return code;
  return (
    <Box>
      <Box width={look.gutter} flexShrink={0} userSelect="none">
        <Text color={theme.colors.muted}>
          {String(look.startLine + index).padStart(look.gutter - 2)}
        </Text>
      </Box>
      {code}
    </Box>
  );
}

const isSameLine = (a: LineProps, b: LineProps): boolean =>
  (a.index === b.index || b.look.gutter === 0) &&
  a.look === b.look &&
  a.tokens.length === b.tokens.length &&
  a.tokens.every(({text, role}, at) => text === b.tokens[at].text && role === b.tokens[at].role);

const StableLine = /* @__PURE__ */ memo(Line, isSameLine);

class CodeItems implements LazyItems {
  readonly count: number;

  constructor(
    private readonly passages: Passages,
    private readonly look: Look,
  ) {
    this.count = passages.lines.length;
  }

  render(index: number): ReactElement {
    return <StableLine tokens={this.passages.tokensOf(index)} index={index} look={this.look} />;
  }

  estimateHeight(index: number, width: number): number {
    const {wrap, gutter} = this.look;
    return wrap === 'truncate' ? 1 : estimateRows(this.keyOf(index).length, width - gutter);
  }

  estimateWidth(index: number): number {
    return this.keyOf(index).length;
  }

  getText(index: number): string {
    return literalLine(this.keyOf(index), this.look.tabSize);
  }

  keyOf(index: number): string {
    return this.passages.lines[index];
  }

  firstChange(earlier: CodeItems): number {
    return this.look === earlier.look ? this.passages.countUnchanged(earlier.passages) : 0;
  }

  follow(earlier: CodeItems, index: number): number | undefined {
    return followByKey(earlier, this, index);
  }
}

type CodeLinesProps = SourceProps & {
  readonly lines: readonly string[];
  readonly lineNumbers?: boolean;
  readonly startLine?: number;
  readonly box?: BoxProps & {readonly ref?: Ref<DOMElement>};
  readonly column?: Ref<LazyColumnHandle>;
};

/** What `Code` and Markdown's fences draw. */
export function CodeLines(props: CodeLinesProps): ReactElement {
  const {lines, language, lineNumbers, startLine = 1, wrap, tabSize = TAB_SIZE, box} = props;
  const {colors} = useTheme();
  const passages = useDerived<Passages>(
    earlier => new Passages(lines, language, earlier),
    [lines, language],
  );
  const gutter = lineNumbers ? String(startLine + lines.length - 1).length + 2 : 0;
  const look = useMemo(
    () => ({gutter, startLine, wrap, tabSize}),
    [gutter, startLine, wrap, tabSize],
  );
  const items = useMemo(() => new CodeItems(passages, look), [passages, look]);
  return (
    <Box
      flexDirection="column"
      paddingX={box?.padding ?? 1}
      backgroundColor={colors.surface}
      {...box}
    >
      <LazyColumn ref={props.column} items={items} />
    </Box>
  );
}
