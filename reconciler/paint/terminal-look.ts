import type {Color} from '../../layout/text/color.js';

/** What only the terminal can say. It is asked when paint first needs an answer, and not before. */
export type TerminalLook = {
  /** The RGB value that it shows for its own text or background, or for one of its 16 colours. */
  rgbOf(color: 'text' | 'background' | number): Color | undefined;
  hasStyledUnderlines(): boolean;
};

/** For output that no terminal stands behind. */
export const UNASKED: TerminalLook = {rgbOf: () => undefined, hasStyledUnderlines: () => true};
