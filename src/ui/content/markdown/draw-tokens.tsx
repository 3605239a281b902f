import type {MarkedToken, Token, Tokens} from 'marked';
import {memo, type ReactNode} from 'react';
import {Text} from '../../../index.js';
import {Separator} from '../../structure/separator.js';
import {Code} from '../code/code.js';
import {showControls} from '../literal-text.js';
import {Heading, List, Paragraph, Quote} from './block-elements.js';
import {CodeSpan, Image, Link} from './inline-elements.js';
import loadEntities from './load-entities.cjs';
import {known, shownBlocks, withoutComments} from './sections.js';
import {Table} from './table.js';

/** Quotes and lists deeper than this are shown as their source, since layout has a depth limit. */
const MAX_NESTING = 16;

function decodeEntity(entity: string, name: string): string {
  const {characterEntitiesHtml4: entities} = loadEntities();
  if (name === 'apos') return "'";
  return Object.hasOwn(entities, name) ? entities[name] : entity;
}

const decode = (text: string): string => text.replace(/&([a-z][a-z\d]+);/gi, decodeEntity);
const prose = (text: string): string => showControls(text.replace(/ ?\n *|\t/g, ' '));

function drawInline(token: MarkedToken, key: number): ReactNode {
  switch (token.type) {
    case 'strong':
      return (
        <Text key={key} bold>
          {drawInlines(token.tokens)}
        </Text>
      );
    case 'em':
      return (
        <Text key={key} italic>
          {drawInlines(token.tokens)}
        </Text>
      );
    case 'del':
      return (
        <Text key={key} strikethrough>
          {drawInlines(token.tokens)}
        </Text>
      );
    case 'codespan':
      return <CodeSpan key={key}>{prose(token.text)}</CodeSpan>;
    case 'link':
      return (
        <Link key={key} href={decode(token.href)}>
          {drawInlines(token.tokens)}
        </Link>
      );
    case 'image':
      return <Image key={key} alt={token.text} />;
    case 'br':
      return '\n';
    case 'checkbox':
      return null;
    // A tag stays as it was written: in prose, `Array<string>` is seldom meant as HTML.
    case 'html':
      return /^<br\s*\/?>$/i.test(token.text) ? '\n' : prose(withoutComments(token.text));
    default:
      return prose('text' in token ? decode(token.text) : token.raw);
  }
}

const drawInlines = (tokens: readonly Token[] | undefined): ReactNode[] =>
  known(tokens).map(drawInline);

/** A growing list is parsed whole. An item with the same source is the same, unless it may hold a reference. */
const ItemContent = /* @__PURE__ */ memo(
  ({item, depth}: {item: Tokens.ListItem; depth: number}) =>
    drawBlocks(shownBlocks(item.tokens), depth),
  (a, b) => a.item.text === b.item.text && !a.item.text.includes(']'),
);

function drawBlock(token: MarkedToken, key: number, depth: number): ReactNode {
  if (depth > MAX_NESTING) return <Paragraph key={key}>{showControls(token.raw.trim())}</Paragraph>;
  switch (token.type) {
    case 'heading':
      return (
        <Heading key={key} level={token.depth}>
          {drawInlines(token.tokens)}
        </Heading>
      );
    case 'code':
      return (
        <Code key={key} language={token.lang?.split(/\s/)[0]}>
          {token.text}
        </Code>
      );
    case 'blockquote':
      return <Quote key={key}>{drawBlocks(shownBlocks(token.tokens), depth + 1)}</Quote>;
    case 'hr':
      return <Separator key={key} />;
    case 'list': {
      const items = token.items.map(item => ({
        isChecked: item.checked,
        content: <ItemContent item={item} depth={depth + 1} />,
      }));
      return (
        <List
          key={key}
          items={items}
          start={token.start === '' ? undefined : token.start}
          isTight={!token.loose}
        />
      );
    }
    case 'table': {
      const rows = [token.header, ...token.rows].map(row =>
        row.map(cell => drawInlines(cell.tokens)),
      );
      return <Table key={key} rows={rows} aligns={token.align} />;
    }
    case 'html':
      return <Text key={key}>{showControls(withoutComments(token.text))}</Text>;
    default:
      return (
        <Paragraph key={key}>
          {'tokens' in token ? drawInlines(token.tokens) : prose(token.raw)}
        </Paragraph>
      );
  }
}

export const drawBlocks = (blocks: readonly MarkedToken[], depth = 0): ReactNode[] =>
  blocks.map((token, key) => drawBlock(token, key, depth));
