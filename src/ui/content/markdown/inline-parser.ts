// markdown-it reads what is inside a paragraph. It takes linear time, whatever the text.
import type {MarkdownIt, StateInline, Token} from 'markdown-it';
import loadMarkdownIt from './load-markdown-it.cjs';
import {normalizeLabel, type References} from './references.js';

const CJK = /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe10-\ufe6f\uff00-\uffef]/;
const NOTE_REFERENCE = /\[(\^[^\s\]]{1,200})\]/y;
/** Brackets and emphasis inside so many others are text. */
const MAX_INLINE_NESTING = 20;

function readNoteReference(state: StateInline, isSilent: boolean): boolean {
  NOTE_REFERENCE.lastIndex = state.pos;
  const label = NOTE_REFERENCE.exec(state.src)?.[1];
  const number = label && (state.env.notes as References['notes']).get(normalizeLabel(label));
  if (!number || NOTE_REFERENCE.lastIndex > state.posMax) return false;
  if (!isSilent) state.push('note', '', 0).content = String(number);
  state.pos = NOTE_REFERENCE.lastIndex;
  return true;
}

function createParser(): MarkdownIt {
  const parser = loadMarkdownIt()({html: true, linkify: true, maxNesting: MAX_INLINE_NESTING});
  // An address is only shown or handed to the app, so it stays as it was written.
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (url: string): string => url;
  parser.inline.ruler.before('link', 'note', readNoteReference);
  // Emphasis that begins or ends with punctuation needs a space outside it. These scripts write none.
  parser.inline.State = class extends parser.inline.State {
    override scanDelims(
      start: number,
      canSplitWord: boolean,
    ): ReturnType<StateInline['scanDelims']> {
      const found = super.scanDelims(start, canSplitWord);
      const end = start + found.length;
      const [before, after] = [this.src[start - 1] ?? ' ', end < this.posMax ? this.src[end] : ' '];
      if (!canSplitWord || !CJK.test(before + after)) return found;
      return {...found, can_open: /\S/.test(after), can_close: /\S/.test(before)};
    }
  };
  return parser;
}

let parser: MarkdownIt | undefined;

export function parseInline(source: string, {links, notes}: References): Token[] {
  parser ??= createParser();
  const tokens: Token[] = [];
  parser.inline.parse(source, parser, {references: links, notes}, tokens);
  return tokens;
}

/** Decodes entities such as `&amp;`. */
export function decodeEntities(text: string): string {
  parser ??= createParser();
  const {unescapeAll} = parser.utils;
  return text.replace(/&#?\w+;/g, entity => unescapeAll(entity));
}
