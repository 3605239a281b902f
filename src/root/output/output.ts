import type {Point} from '../../../layout/rect.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';

export type StreamName = 'stdout' | 'stderr';

/** Where a root's frames go. The tree is laid out before any of these is called. */
export type Output = {
  /** Shows a static element's children for good. */
  printStatic(node: ElementNode): void;
  /** Shows the live frame, and returns what was written for it. */
  draw(caret: Point | undefined): string;
  /** Shows the app's own text, clear of the frame. */
  write(stream: StreamName, text: string): void;
  /** Ends the output, with the last frame left behind or else a description of what went wrong. */
  finish(failure: string | undefined): void;
};
