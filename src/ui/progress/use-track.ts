import {type ColorName, type Surface, useTerminal} from '../../index.js';
import {mix} from '../theme/hex.js';
import {useTheme} from '../theme/use-theme.js';

type Track = {readonly backgroundColor: ColorName | undefined; paint(surface: Surface): void};

/** The part of a bar that is not filled: a faint background where the theme allows, or else a shade. */
export function useTrack(): Track {
  const {colors} = useTheme();
  const {colorDepth} = useTerminal();
  const backgroundColor = colorDepth > 4 ? mix(colors.background, colors.border, 0.45) : undefined;
  const paint = ({width, height, write}: Surface): void => {
    const line = (backgroundColor ? ' ' : '░').repeat(width);
    for (let y = 0; y < height; y++) write(0, y, line, {color: colors.border, backgroundColor});
  };
  return {backgroundColor, paint};
}
