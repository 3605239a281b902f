// How a line begins each kind of block.
import {blockTags, isKnownTag} from './tags.js';

const TAB_STOP = 4;
export const CODE_INDENT = 4;

export const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})(.*)/s;
export const HEADING = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
export const UNDERLINE = /^ {0,3}(?:=+|-+)[ \t]*$/;
export const QUOTE = /^ {0,3}> ?/;
export const NOTE = /^ {0,3}\[\^([^\s\]]{1,200})\]:[ \t]*/;
export const ITEM = /^ {0,3}(?:(\d{1,9})([.)])|([-*+]))(?=[ \t]|$)/;
const LONE_TAG =
  /^ {0,3}<(?:[!?][A-Za-z[]|(?:script|style|textarea)\b|\/?[A-Za-z][\w.-]*(?:\s[^<>]*)?\/?>\s*$)/;
const TAG = /^ {0,3}<\/?([A-Za-z][A-Za-z\d-]*)(?=[\s/>]|$)/;

/** The column of the first character from `from` on that is not blank, or -1 if there is none. */
export function indentOf(line: string, from = 0): number {
  let column = from;
  for (let at = from; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code === 0x20) column++;
    else if (code === 0x09) column += TAB_STOP - (column % TAB_STOP);
    else return column;
  }
  return -1;
}

export const isBlank = (line: string): boolean => indentOf(line) < 0;

/** A line without up to so many columns of its indent. */
export function dedent(line: string, columns: number): string {
  let [at, column] = [0, 0];
  for (; column < columns && (line[at] === ' ' || line[at] === '\t'); at++)
    column += line[at] === ' ' ? 1 : TAB_STOP - (column % TAB_STOP);
  return ' '.repeat(Math.max(0, column - columns)) + line.slice(at);
}

export function isRule(line: string): boolean {
  if (!/^ {0,3}[-*_][-*_ \t]{2,}$/.test(line)) return false;
  const marks = line.replace(/[ \t]/g, '');
  return marks.length >= 3 && marks === marks[0].repeat(marks.length);
}

export function closesFence(line: string, fence: string): boolean {
  const indent = indentOf(line);
  if (indent < 0 || indent >= CODE_INDENT || !line.startsWith(fence, indent)) return false;
  return line.trim().replaceAll(fence[0], '') === '';
}

/** Whether a line begins with a comment, or a tag that is a block of its own. */
export function beginsHtml(line: string): boolean {
  const name = TAG.exec(line)?.[1];
  if (!name) return /^ {0,3}<!--/.test(line);
  return isKnownTag(name) && blockTags.has(name.toLowerCase());
}

/** What a line begins if it holds just one tag: `html` that is drawn, or `markup` that is shown as written. */
export function kindOfLoneTag(line: string): 'html' | 'markup' | undefined {
  if (!LONE_TAG.test(line)) return undefined;
  return isKnownTag(TAG.exec(line)?.[1] ?? '') ? 'html' : 'markup';
}

/** A formula on lines of its own, whose backslashes and line ends matter. */
export const FORMULA = /^ {0,3}(?:\$\$|\\\[\s*$)/;

/** Whether a line ends the text above it. In a paragraph, a number does so only if it is 1. */
export function interrupts(line: string, isInParagraph: boolean): boolean {
  const indent = indentOf(line);
  if (indent < 0) return true;
  if (indent >= CODE_INDENT || line.charCodeAt(indent) > 0x7e) return false;
  switch (line[indent]) {
    case '#':
      return HEADING.test(line);
    case '`':
    case '~':
      return FENCE.test(line);
    case '>':
      return true;
    case '<':
      return beginsHtml(line);
    case '[':
      return NOTE.test(line);
    case '_':
      return isRule(line);
  }
  const item = line[indent] <= '9' ? ITEM.exec(line) : null;
  if (!item) return line[indent] <= '-' && isRule(line);
  const isEmpty = indentOf(line, item[0].length) < 0;
  return !isInParagraph || (!isEmpty && Number(item[1] ?? 1) === 1);
}
