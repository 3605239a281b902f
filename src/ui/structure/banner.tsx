import type {ReactElement} from 'react';
import {Box, type ColorName, splitGraphemes, Text, useTerminal} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';
import {bigCharacter} from './banner-font.js';

export type BannerProps = WidgetProps & {
  /** The text. Letters become capitals, and a character that the font lacks keeps its usual size. */
  readonly children?: string | number | readonly (string | number)[];
  /** The colour of the letters. Defaults to the theme's accent. */
  readonly color?: ColorName;
};

/** Letters and digits three rows tall. It wraps between words, or within one that is too wide. */
export function Banner({children = '', color, ...box}: BannerProps): ReactElement {
  const {colors} = useTheme();
  const blank = ' '.repeat(useTerminal().ambiguousWidth);
  const text = [children].flat().join('');
  const words = text.split(/\s+/).filter(Boolean);
  return (
    <Box flexWrap="wrap" columnGap={3} aria-label={text} {...box}>
      {words.map((word, index) => (
        <Box key={index} flexWrap="wrap" columnGap={1}>
          {splitGraphemes(word).map((character, at) => (
            <Text key={at} color={color ?? colors.accent}>
              {bigCharacter(character, blank) ?? `\n${character}\n`}
            </Text>
          ))}
        </Box>
      ))}
    </Box>
  );
}
