import type {Point} from '../../layout/rect.js';
import type {Picture} from './picture.js';

/** Turns pictures into the bytes that show them. Bytes collect until they are taken. */
export type Screen = {
  /** The frame row that the cursor is on. */
  readonly cursorRow: number;
  /** Shows a picture. Returns whether the cursor was left at `caret`, which must be in view. */
  draw(picture: Picture, caret: Point | undefined): boolean;
  /** Erases the frame, whatever the terminal holds now. The next `draw` is a whole one. */
  erase(): void;
  /** Puts the cursor below the frame, or on the window's last row, with a plain pen. */
  rest(): void;
  resize(columns: number, rows: number): void;
  /** Hands the terminal back, with a plain pen and the cursor out of the frame's way. */
  leave(): void;
  take(): string;
};
