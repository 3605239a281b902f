import type {ReactNode} from 'react';
import {Text} from '../../../index.js';
import {showControls} from '../literal-text.js';
import {CodeSpan, Link} from './inline-elements.js';
import type {Mark} from './tags.js';

const FULL_SIZE = '0123456789+-−()n';
const small = {above: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁿ', below: '₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎ₙ'};

/** Raised or lowered text. What has no small form must not run into the word before it: 5^1.5 is not 51.5. */
function shifted(text: string, place: 'above' | 'below', followsWord: boolean): string {
  const places = Array.from(text, character => FULL_SIZE.indexOf(character));
  if (!places.includes(-1)) return places.map(at => small[place][at]).join('');
  if (!followsWord) return text;
  return (place === 'above' ? '^' : '_') + (/^[\p{L}\d.]+$/u.test(text) ? text : `(${text})`);
}

/** Addresses that are links although they have no scheme. */
const BARE_ADDRESS =
  /((?<![\w.@/-])www\.[\w-]+\.[!-;=-~]*[\w/]|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.[A-Za-z]{2,})/;

/**
 * Collects the words of a paragraph. Marks are counted and not nested, so that the result is flat however
 * deep they go, and tags need not be closed in order. Spaces at the ends of a line are dropped.
 */
export class InlineWriter {
  private nodes: ReactNode[] = [];
  private readonly marks: Partial<Record<Mark, number>> = {};
  private link: {href: string; start: number} | undefined;
  private isLineEmpty = true;
  /** What is written before the next word, if one comes. */
  private owed = '';

  mark(mark: Mark, by: number): void {
    this.marks[mark] = Math.max(0, (this.marks[mark] ?? 0) + by);
  }

  text(text: string): void {
    const [first, last] = [text.search(/[^ \t\n]|$/), text.search(/(?<![ \t\n])[ \t\n]*$/)];
    if (first > 0) this.space();
    if (first === text.length) return;
    const words = showControls(text.slice(first, last).replace(/[\t\n]/g, ' '));
    const mayLink = !this.link && !this.marks.code && /www\.|@/.test(words);
    for (const [at, part] of (mayLink ? words.split(BARE_ADDRESS) : [words]).entries()) {
      if (at % 2 === 1) this.beginLink((part.startsWith('www.') ? 'http://' : 'mailto:') + part);
      if (part) this.styled(part);
      if (at % 2 === 1) this.endLink();
    }
    if (last < text.length) this.space();
  }

  /** Code keeps the spaces at its ends. */
  code(text: string): void {
    this.mark('code', 1);
    this.styled(showControls(text.replaceAll('\t', ' ')));
    this.mark('code', -1);
  }

  add(node: ReactNode): void {
    this.payOwed();
    this.push(node);
    this.isLineEmpty = false;
  }

  space(): void {
    if (!this.isLineEmpty) this.owed = ' ';
  }

  /** With a `prefix`, such as a bullet, it only begins a line if it is not at the start of one. */
  newLine(prefix?: string): void {
    const breaks = this.owed.replace(/[^\n]/g, '');
    const isNeeded = this.nodes.length > 0 && (prefix === undefined || !this.isLineEmpty);
    this.owed = breaks + (isNeeded ? '\n' : '') + (prefix ?? '');
    this.isLineEmpty = true;
  }

  beginLink(href: string): void {
    this.endLink();
    this.payOwed();
    this.link = {href, start: this.nodes.length};
  }

  endLink(): void {
    const {link, nodes} = this;
    this.link = undefined;
    if (!link) return;
    const label = nodes.splice(link.start);
    this.add(
      <Link key={nodes.length} href={link.href}>
        {label}
      </Link>,
    );
  }

  /** What has been written since the last call. Marks and a link that are open go on in the next. */
  take(): ReactNode[] {
    const {link} = this;
    const owed = this.owed;
    this.owed = '';
    if (link && link.start < this.nodes.length) this.endLink();
    const {nodes} = this;
    [this.nodes, this.isLineEmpty] = [[], true];
    this.link = link && {href: link.href, start: 0};
    // A bullet waits for the paragraph inside its item.
    if (nodes.length === 0) this.owed = owed;
    return nodes;
  }

  private payOwed(): void {
    if (this.owed) this.push(this.owed);
    this.owed = '';
  }

  private push(node: ReactNode): void {
    const {nodes} = this;
    const last = nodes.length - 1;
    const joins = typeof node === 'string' && typeof nodes[last] === 'string';
    if (joins && last >= (this.link?.start ?? 0)) nodes[last] += node;
    else nodes.push(node);
  }

  private styled(text: string): void {
    const {bold, italic, underline, strikethrough, code, above, below} = this.marks;
    const followsWord = !this.isLineEmpty && this.owed === '' && !this.link;
    let node: ReactNode =
      above || below ? shifted(text, above ? 'above' : 'below', followsWord) : text;
    // A space between two words of one style is in that style, as in an underlined phrase.
    const last = this.nodes.at(-1);
    const style = {
      bold: !!bold,
      italic: !!italic,
      underline: !!underline,
      strikethrough: !!strikethrough,
    };
    const isStyled = Boolean(bold || italic || underline || strikethrough);
    if (this.owed === ' ' && isStyled && this.isIn(last, style) && !code)
      [node, this.owed] = [` ${node}`, ''];
    this.payOwed();
    const key = this.nodes.length;
    if (code) node = <CodeSpan key={key}>{node}</CodeSpan>;
    if (isStyled) {
      node = (
        <Text key={key} {...style}>
          {node}
        </Text>
      );
    }
    this.add(node);
  }

  private isIn(node: ReactNode, style: Record<string, boolean>): boolean {
    const props = (node as {props?: Record<string, unknown>} | undefined)?.props;
    return Object.keys(style).every(name => props?.[name] === style[name]);
  }
}
