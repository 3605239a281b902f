import {memo, type ReactElement} from 'react';
import {Box, Text, type TextStyle, useTerminal} from '../../../index.js';
import {edge} from '../../structure/edge.js';
import {mix} from '../../theme/hex.js';
import {useTheme} from '../../theme/use-theme.js';
import type {SourceProps} from '../code/code-lines.js';
import {tokenStyle} from '../code/token-style.js';
import {literalPieces} from '../literal-text.js';
import {type Line, numberOf} from './model.js';
import type {MarkedToken} from './word-changes.js';

export type Look = Pick<SourceProps, 'wrap'> & {
  readonly tabSize: number;
  readonly isSplit: boolean;
  readonly isNumbered: boolean;
  tokensOf(line: Line): readonly MarkedToken[];
};

type LineProps = {readonly line: Line; readonly look: Look};

const LINE_TINT = 0.13;
const WORD_TINT = 0.32;
const spokenSigns = {' ': undefined, '-': 'removed', '+': 'added'};

/** The cells that each of a line's numbers takes, with the gap after it. */
export const numberWidth = ({hunk}: Line, {isNumbered}: Look): number =>
  isNumbered && hunk.file.highest > 0 ? Math.floor(Math.log10(hunk.file.highest)) + 2 : 0;

/** A merge has more sides than a split view can show. */
export const isInHalves = ({hunk}: Line, {isSplit}: Look): boolean => isSplit && hunk.parents === 1;

/** The removed and the added line that share a row of the split view. An unchanged line is both. */
export const halvesOf = (line: Line): (Line | undefined)[] =>
  line.change
    ? [line.change.removed[line.changeAt], line.change.added[line.changeAt]]
    : [line, line];

/** Where no tint can be mixed, a line is coloured whole and its changes are inverse. */
function NumberedLine({line, look, sides}: LineProps & {sides: (0 | 1)[]}): ReactElement {
  const theme = useTheme();
  const {colors} = theme;
  const color = {' ': undefined, '-': colors.danger, '+': colors.success}[line.sign];
  const canTint = useTerminal().colorDepth === 24;
  const tint = (share: number): string | undefined =>
    canTint && color ? mix(colors.background, color, share) : undefined;
  const background = tint(LINE_TINT);
  const width = numberWidth(line, look);
  const numbers =
    width > 0 ? sides.map(side => `${numberOf(line, side) ?? ''} `.padStart(width)) : [];
  const isCut = look.wrap === 'truncate';
  const ending = line.isUnended && (
    <Text color={colors.muted} userSelect="none">
      {' (no line end)'}
    </Text>
  );

  function styleOf({role, isChanged}: MarkedToken): TextStyle {
    if (color && !background) return {color, inverse: isChanged};
    return isChanged ? {backgroundColor: tint(WORD_TINT), bold: true} : tokenStyle(role, theme);
  }
  return (
    <Box flexGrow={1} backgroundColor={background}>
      <Box flexShrink={0} paddingRight={1} userSelect="none">
        <Text color={color ?? colors.muted}>
          {numbers.join('')}
          <Text aria-label={spokenSigns[line.sign]}>{line.signs}</Text>
        </Text>
      </Box>
      <Text wrap={isCut ? 'truncate' : 'wrap-trim'}>
        {literalPieces(look.tokensOf(line), look.tabSize).map((token, index) => (
          <Text key={index} {...styleOf(token)}>
            {token.text}
          </Text>
        ))}
        {!isCut && ending}
      </Text>
      {isCut && ending && <Box flexShrink={0}>{ending}</Box>}
    </Box>
  );
}

/** A line of a diff, or in the split view the row that it is on. */
export const DiffRow = /* @__PURE__ */ memo(({line, look}: LineProps): ReactElement => {
  const {colors} = useTheme();
  if (!isInHalves(line, look)) return <NumberedLine line={line} look={look} sides={[0, 1]} />;
  const [old, fresh] = halvesOf(line);
  return (
    <Box>
      <Box width="50%" selectionGroup="before">
        {old && <NumberedLine line={old} look={look} sides={[0]} />}
      </Box>
      {/* In an odd width this half begins on half a cell, and its text may round into the padding. */}
      <Box
        width="50%"
        paddingRight={1}
        selectionGroup="after"
        {...edge('left')}
        borderColor={colors.border}
      >
        {fresh && <NumberedLine line={fresh} look={look} sides={[1]} />}
      </Box>
    </Box>
  );
});
