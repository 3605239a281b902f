// What a block is read into. Both its drawing and its text for searching are made from this.
import type {ReactNode} from 'react';
import type {Align} from './cells.js';

export type ProsePart = {
  readonly type: 'prose';
  readonly content: ReactNode[];
  /** From 1 to 6, for a heading. */
  readonly level?: number;
  readonly align?: Align;
  readonly isQuoted?: boolean;
};

export type Part =
  | ProsePart
  | {readonly type: 'rule'}
  /** Lines that are shown as they were written. */
  | {readonly type: 'source'; readonly lines: readonly string[]}
  | {
      readonly type: 'code';
      readonly lines: readonly string[];
      readonly language?: string;
      /** What follows the language on a fence's first line. */
      readonly caption?: string;
    }
  | {readonly type: 'table'; readonly rows: ReactNode[][][]}
  | {readonly type: 'quote'; readonly lines: readonly string[]; readonly alert?: string}
  /** A list item or a footnote. */
  | {
      readonly type: 'item';
      readonly lines: readonly string[];
      readonly isChecked?: boolean;
      readonly note?: number;
    };
