// Turns a paragraph, or a stretch of HTML, into parts. Tags may be left open, or closed in another block.
import type {Token} from 'markdown-it';
import type {ReactNode} from 'react';
import type {Align} from './cells.js';
import {Image, NoteMark} from './inline-elements.js';
import {decodeEntities, parseInline} from './inline-parser.js';
import {InlineWriter} from './inline-writer.js';
import type {Part} from './parts.js';
import type {References} from './references.js';
import {blockTags, isKnownTag, type Mark, marksByTag} from './tags.js';

type Tag = {readonly name: string; readonly closes: boolean; readonly source: string};

const marksByToken: Record<string, Mark> = {strong: 'bold', em: 'italic', s: 'strikethrough'};
const PLAIN = /^[^\0-\x09\x0b-\x1f\x7f-\x9f*_`~[\]<&\\@]*$/;

function tagOf({type, content}: Token): Tag | undefined {
  const [, slash, name] = (type === 'html_inline' && /^<(\/?)([\w-]+)/.exec(content)) || [];
  if (!name || !isKnownTag(name)) return undefined;
  return {name: name.toLowerCase(), closes: slash !== '', source: content};
}

function attributeOf({source}: Tag, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(
    source,
  );
  return found ? decodeEntities(found[1] ?? found[2] ?? found[3]) : undefined;
}

/** Whether a tag stands in a sentence as a word does. One that is meant as markup touches its content. */
function isSpacedOut(tokens: readonly Token[], at: number): boolean {
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  const followsWord = before?.type === 'text' && /\S $/.test(before.content);
  return (
    followsWord && (!after || (after.type === 'text' && /^(?: \S|[.,;:)])/.test(after.content)))
  );
}

/** In prose, a tag that is talked about or never closed is a word: "git add <source>". */
function meantTags(tokens: readonly Token[], isHtml: boolean): Map<Token, Tag> {
  const meant = new Map<Token, Tag>();
  const open = new Map<string, [Token, Tag][]>();
  for (const [at, token] of tokens.entries()) {
    const tag = tagOf(token);
    if (!tag) continue;
    const {name, closes, source} = tag;
    const hasAttributes = source.includes('=');
    const isVoid = name === 'img' || name === 'source' ? hasAttributes : name.endsWith('br');
    const isWord = name === 'source' || name === 'img' || (!closes && isSpacedOut(tokens, at));
    if (isVoid || (isHtml && name !== 'source')) meant.set(token, tag);
    if (isVoid || isHtml || isWord) continue;
    const openers = open.get(name) ?? [];
    open.set(name, openers);
    const opener = closes ? openers.pop() : void openers.push([token, tag]);
    if (opener) meant.set(...opener);
    if (opener || hasAttributes || name === 'hr') meant.set(token, tag);
  }
  return meant;
}

const altOf = ({children}: Token): string =>
  (children ?? [])
    .map(token =>
      token.type === 'image' ? altOf(token) : token.type.endsWith('break') ? ' ' : token.content,
    )
    .join('');

/** The parser replaces a control character that is written by its number. It is shown as a picture here. */
function characterOf({content, markup}: Token): string {
  const code = markup.startsWith('&#') ? Number(markup.slice(2, -1).replace(/^x/i, '0x')) : 0;
  return code > 0 && code < 0x20 ? String.fromCharCode(code) : content;
}

class ProseReader {
  readonly parts: Part[] = [];
  private readonly writer = new InlineWriter();
  private level: number | undefined;
  private quotes = 0;
  private readonly aligns: (Align | undefined)[] = [];
  /** The next number of each list that is open, or undefined for bullets. */
  private readonly lists: (number | undefined)[] = [];
  private rows: ReactNode[][][] = [];
  private isInCell = false;

  read(tokens: readonly Token[], isHtml: boolean): void {
    const {writer} = this;
    const tags = meantTags(tokens, isHtml);
    for (const [key, token] of tokens.entries()) {
      const {type, content, nesting} = token;
      const tag = tags.get(token);
      if (tag) this.readTag(tag, `t${key}`);
      else if (token.tag in marksByToken) writer.mark(marksByToken[token.tag], nesting);
      else if (type === 'code_inline') writer.code(content);
      else if (type === 'link_open') writer.beginLink(hrefOf(token));
      else if (type === 'link_close') writer.endLink();
      else if (type === 'image') writer.add(<Image key={`t${key}`} alt={altOf(token)} />);
      else if (type === 'note') writer.add(<NoteMark key={`t${key}`}>{`[${content}]`}</NoteMark>);
      else if (type === 'text_special') writer.text(characterOf(token));
      else if (type === 'softbreak') writer.space();
      else if (type === 'hardbreak') writer.newLine();
      else if (type !== 'html_inline' || !content.startsWith('<!--')) writer.text(content);
    }
    this.endText();
    this.endTable();
  }

  private readTag(tag: Tag, key: string): void {
    const {writer} = this;
    const {name, closes} = tag;
    const mark = marksByTag.get(name);
    if (blockTags.has(name)) this.readBlockTag(tag);
    if (mark) writer.mark(mark, closes ? -1 : 1);
    if (name === 'br') writer.newLine();
    else if (name === 'a' && closes) writer.endLink();
    if (closes) return;
    const href = name === 'a' ? attributeOf(tag, 'href') : undefined;
    if (href !== undefined) writer.beginLink(href);
    else if (name === 'img') writer.add(<Image key={key} alt={attributeOf(tag, 'alt')} />);
    else if (name === 'summary') writer.text('▾ ');
  }

  private readBlockTag(tag: Tag): void {
    const {writer, lists, aligns} = this;
    const {name, closes} = tag;
    if (name === 'ul' || name === 'ol') {
      if (closes) lists.pop();
      if (lists.length === 0 && !this.isInCell) this.endText();
      if (!closes)
        lists.push(name === 'ol' ? Number(attributeOf(tag, 'start') ?? 1) || 0 : undefined);
    } else if (name === 'li') {
      const number = lists.at(-1);
      if (closes) return;
      if (number !== undefined) lists[lists.length - 1] = number + 1;
      const indent = '  '.repeat(Math.min(4, Math.max(0, lists.length - 1)));
      writer.newLine(indent + (number === undefined ? '• ' : `${number}. `));
    } else if (/^t(?:able|r|d|h|head|body|foot)$/.test(name)) {
      this.endText();
      if (name === 'table') this.endTable();
      if (name === 'tr' && !closes) this.rows.push([]);
      this.isInCell = /^t[dh]$/.test(name) && !closes && this.rows.length > 0;
    } else if (this.isInCell || lists.length > 0) {
      if (closes) writer.newLine('');
      else writer.space();
    } else {
      this.endText();
      if (name === 'hr') this.parts.push({type: 'rule'});
      else if (closes) aligns.pop();
      else aligns.push(alignOf(tag) ?? aligns.at(-1));
      if (/^h\d$/.test(name)) this.level = closes ? undefined : Number(name[1]);
      if (name === 'blockquote') this.quotes += closes ? -1 : 1;
    }
  }

  private endText(): void {
    const content = this.writer.take();
    if (this.isInCell) this.rows[this.rows.length - 1].push(content);
    if (this.isInCell || content.length === 0) return;
    this.endTable();
    const {level, aligns, quotes} = this;
    this.parts.push({type: 'prose', content, level, align: aligns.at(-1), isQuoted: quotes > 0});
  }

  private endTable(): void {
    const rows = this.rows.filter(row => row.some(cell => cell.length > 0));
    if (rows.length > 0) this.parts.push({type: 'table', rows});
    this.rows = [];
  }
}

function alignOf(tag: Tag): Align | undefined {
  const align = tag.name === 'center' ? 'center' : attributeOf(tag, 'align')?.toLowerCase();
  return align === 'center' || align === 'right' || align === 'left' ? align : undefined;
}

/** A definition's address has not been through the parser. */
function hrefOf(token: Token): string {
  const href = String(token.attrGet('href') ?? '');
  return token.meta?.label ? decodeEntities(href.replace(/\\([!-/:-@[-`{-~])/g, '$1')) : href;
}

/** Chinese and Japanese put no space between words, so none where a line of the source ends. */
const UNSPACED_LINE_END =
  /(?<=[\u3000-\u30ff\u3400-\u9fff\uff00-\uff60])\n(?=[\u3000-\u30ff\u3400-\u9fff\uff00-\uff60])/g;

export function readProse(lines: string, references: References, isHtml = false): Part[] {
  const source = lines.replace(UNSPACED_LINE_END, '');
  if (PLAIN.test(source) && !/:\/\/|www\.| \n|\n /.test(source)) {
    const text = source.trim().replaceAll('\n', ' ');
    return text ? [{type: 'prose', content: [text]}] : [];
  }
  const reader = new ProseReader();
  reader.read(parseInline(source, references), isHtml);
  return reader.parts;
}

/** What a heading or a cell holds, where there is no room for blocks. */
export function readInline(source: string, references: References): ReactNode[] {
  const lines = readProse(source, references).flatMap(part => {
    if (part.type === 'table') return part.rows.flat();
    return part.type === 'prose' ? [part.content] : [];
  });
  return lines.length === 1
    ? lines[0]
    : lines.flatMap((line, at) => (at > 0 ? ['\n', line] : [line]));
}
