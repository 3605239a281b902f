import type {ElementNode} from '../../../reconciler/tree/element.js';

/** What a view that scrolls does for the mouse. */
export type ScrollerHandlers = {
  /** Scrolls by some columns and rows, and says whether there was anywhere to go. */
  scrollBy(columns: number, rows: number): boolean;
  /**
   * Called as a selection of its text begins, is finished and goes. Only mounted text can be
   * selected, so a view that unmounts rows should keep those that it shows while `dragging`.
   */
  onTextSelection?(phase: 'dragging' | 'done' | 'none'): void;
};

/** A root's views, by the elements that clip their content. */
export type Scrollers = Map<ElementNode, {readonly current: ScrollerHandlers}>;
