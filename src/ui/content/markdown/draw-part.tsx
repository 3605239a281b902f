import type {ReactElement, ReactNode} from 'react';
import {Box, Text} from '../../../index.js';
import {Separator} from '../../structure/separator.js';
import {useTheme} from '../../theme/use-theme.js';
import {CodeLines} from '../code/code-lines.js';
import {showControls} from '../literal-text.js';
import {Heading, Paragraph, Quote} from './block-elements.js';
import type {Part, ProsePart} from './parts.js';
import {justify, Table} from './table.js';

const AS_PROSE = {paddingX: 0, backgroundColor: undefined};

/** Cuts inline content at its line ends, so that each line can be aligned. */
function linesIn(content: readonly ReactNode[]): ReactNode[][] {
  const lines: ReactNode[][] = [[]];
  for (const node of content) {
    const [first, ...rest] = typeof node === 'string' ? node.split('\n') : [node];
    lines[lines.length - 1].push(first);
    for (const text of rest) lines.push([text || ' ']);
  }
  return lines;
}

function Prose({content, level, align = 'left', isQuoted}: ProsePart): ReactElement {
  const draw = (words: ReactNode): ReactElement =>
    level ? <Heading level={level}>{words}</Heading> : <Paragraph>{words}</Paragraph>;
  const text =
    align === 'left'
      ? draw(content)
      : (level ? [content] : linesIn(content)).map((line, index) => (
          <Box key={index} justifyContent={justify[align]}>
            {draw(line)}
          </Box>
        ));
  const block = Array.isArray(text) ? <Box flexDirection="column">{text}</Box> : text;
  return isQuoted ? <Quote>{block}</Quote> : block;
}

function Fence({lines, language, caption}: Extract<Part, {type: 'code'}>): ReactElement {
  const {colors} = useTheme();
  return (
    <Box flexDirection="column">
      {caption && (
        <Text color={colors.muted} wrap="wrap-trim">
          {showControls(caption)}
        </Text>
      )}
      <CodeLines lines={lines} language={language} />
    </Box>
  );
}

/** Any part that holds no blocks. */
export function drawPart(part: Part, key: number): ReactNode {
  switch (part.type) {
    case 'prose':
      return <Prose key={key} {...part} />;
    case 'rule':
      return <Separator key={key} />;
    case 'code':
      return <Fence key={key} {...part} />;
    case 'table':
      return <Table key={key} rows={part.rows} aligns={[]} />;
    default:
      return <CodeLines key={key} lines={part.lines} box={AS_PROSE} />;
  }
}
