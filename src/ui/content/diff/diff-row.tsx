import type {ReactElement} from 'react';
import {Box, Text, type TextStyle, useTerminal} from '../../../index.js';
import {mix} from '../../theme/hex.js';
import {useTheme} from '../../theme/use-theme.js';
import type {SourceProps} from '../code/code.js';
import {tokenStyle} from '../code/token-style.js';
import type {DiffLine} from './hunk-lines.js';
import type {MarkedToken} from './word-changes.js';

type DiffRowProps = Pick<SourceProps, 'wrap'> & {
  readonly line: DiffLine;
  readonly gutter: string;
  /** Whether to say so if the line has no line end. */
  readonly showsEnding: boolean;
};

const LINE_TINT = 0.13;
const WORD_TINT = 0.32;
const spokenSigns = {' ': undefined, '-': 'removed', '+': 'added'};

/** A line of a diff. Where no tint can be mixed, it is coloured whole and its changes are inverse. */
export function DiffRow({line, gutter, wrap, showsEnding}: DiffRowProps): ReactElement {
  const theme = useTheme();
  const {colors} = theme;
  const color = {' ': undefined, '-': colors.danger, '+': colors.success}[line.sign];
  const canTint = useTerminal().colorDepth === 24;
  const tint = (share: number): string | undefined =>
    canTint && color ? mix(colors.background, color, share) : undefined;
  const background = tint(LINE_TINT);

  function styleOf({role, isChanged}: MarkedToken): TextStyle {
    if (color && !background) return {color, inverse: isChanged};
    return isChanged ? {backgroundColor: tint(WORD_TINT), bold: true} : tokenStyle(role, theme);
  }
  return (
    <Box flexGrow={1} backgroundColor={background}>
      <Box flexShrink={0} paddingRight={1} userSelect="none">
        <Text color={color ?? colors.muted}>
          {gutter}
          <Text aria-label={spokenSigns[line.sign]}>{line.sign}</Text>
        </Text>
      </Box>
      <Text wrap={wrap === 'truncate' ? 'truncate' : 'wrap-trim'}>
        {line.tokens.map((token, index) => (
          <Text key={index} {...styleOf(token)}>
            {token.text}
          </Text>
        ))}
        {showsEnding && line.isUnended && (
          <Text color={colors.muted} userSelect="none">
            {' (no line end)'}
          </Text>
        )}
      </Text>
    </Box>
  );
}
