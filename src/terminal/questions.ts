import {sgr} from '../../layout/text/sgr.js';
import type {Dialect} from './dialect.js';
import {GRAPHEME_CLUSTERS, SCHEME_REPORTS, SIZE_REPORTS} from './modes.js';

/** Every terminal answers this, and in order. So what it has not answered by then, it never will. */
export const queryAttributes = '\x1b[c';
export const queryCursor = '\x1b[6n';
const queryModel = '\x1b[>c';
const queryName = '\x1b[>q';
const queryKittyFlags = '\x1b[?u';
const queryCellPixels = '\x1b[16t';
const queryWindowPixels = '\x1b[14t';
/** Offers a picture of one pixel, which is checked and not shown. */
const queryKittyImages = '\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\';
const queryMode = (mode: number): string => `\x1b[?${mode}$p`;
const queryColor = (slot: number | string): string => `\x1b]${slot};?\x07`;
const queryTerminfo = (name: string): string => `\x1bP+q${Buffer.from(name).toString('hex')}\x1b\\`;
/** Sets a style, and asks what the terminal has made of it. */
const queryStyle = (parameters: string): string => `${sgr(parameters)}\x1bP$qm\x1b\\${sgr(0)}`;

/** Around a query that changes the style, where a frame has left one in force. */
export const keepingStyle = (query: string): string => `\x1b7${query}\x1b8`;

export const FOREGROUND_SLOT = 10;
export const BACKGROUND_SLOT = 11;
const queryPalette = Array.from({length: 16}, (_, index) => queryColor(`4;${index}`)).join('');

type Question = {
  readonly query: string;
  /** Where it can be asked. Unless `apple` is among them, the dialect must be certain first. */
  readonly dialects: readonly Dialect[];
  /** Whether it is worth taking the keyboard for, in an app that reads no keys. */
  readonly borrows?: true;
  readonly setsStyle?: true;
};

const lenient: Dialect[] = ['xterm', 'tmux'];
const common: Dialect[] = [...lenient, 'apple'];

const table = {
  model: {query: queryModel, dialects: [...common, 'bare']},
  name: {query: queryName, dialects: lenient, borrows: true},
  kittyKeys: {query: queryKittyFlags, dialects: common},
  background: {query: queryColor(BACKGROUND_SLOT), dialects: common, borrows: true},
  colors: {
    query: queryColor(FOREGROUND_SLOT) + queryColor(BACKGROUND_SLOT) + queryPalette,
    dialects: common,
  },
  schemeReports: {query: queryMode(SCHEME_REPORTS), dialects: lenient, borrows: true},
  sizeReports: {query: queryMode(SIZE_REPORTS), dialects: lenient},
  graphemes: {query: queryMode(GRAPHEME_CLUSTERS), dialects: lenient},
  truecolor: {
    query: queryTerminfo('RGB') + queryTerminfo('Tc') + queryStyle('0;48;2;1;2;3'),
    dialects: lenient,
    setsStyle: true,
  },
  underlines: {
    query: queryTerminfo('Smulx') + queryStyle('0;4:3'),
    dialects: lenient,
    borrows: true,
    setsStyle: true,
  },
  cellSize: {query: queryWindowPixels + queryCellPixels, dialects: common, borrows: true},
  kittyImages: {query: queryKittyImages, dialects: ['xterm'], borrows: true},
  // Sixel is among the attributes, which follow every query.
  sixel: {query: '', dialects: common, borrows: true},
} satisfies Record<string, Question>;

export type Topic = keyof typeof table;

export const questions: Readonly<Record<Topic, Question>> = table;
