import type {BoxProps, ColorName} from '../../index.js';
import type {Theme} from '../theme/theme.js';

export const BACKDROP: ColorName = '#00000080';

/** No backdrop can darken a black page, so a modal on the terminal's own background is a little lighter. */
const LIFT: ColorName = '#ffffff14';

/** The frame and the colours of a dialog or the command palette. */
export function modalLook({colors, borderStyle}: Theme, background = colors.background): BoxProps {
  return {
    borderStyle,
    borderColor: colors.accent,
    backgroundColor: background ?? LIFT,
    borderBackgroundColor: background ? undefined : LIFT,
    textColor: colors.text,
  };
}
