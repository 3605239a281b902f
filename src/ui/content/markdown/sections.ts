import type {Links, MarkedToken, Token} from 'marked';
import loadMarked from './load-marked.cjs';

/** The blocks from one top-level blank line to the next. It can be parsed without those before it. */
export type Section = {
  readonly start: number;
  readonly source: string;
  /** The blocks that show. */
  readonly blocks: readonly MarkedToken[];
  /** The `[label]: address` lines among them. */
  readonly definitions: readonly (readonly [label: string, link: Links[string]])[];
};

/** Without extensions that add tokens, all are marked's own. */
export const known = (tokens: readonly Token[] = []): readonly MarkedToken[] =>
  tokens as MarkedToken[];

export const withoutComments = (html: string): string =>
  html.replace(/<!--[\s\S]*?(?:-->|$)/g, '').trim();

export const shownBlocks = (tokens: readonly Token[]): MarkedToken[] =>
  known(tokens).filter(token =>
    token.type === 'html'
      ? withoutComments(token.text) !== ''
      : !['space', 'def', 'checkbox'].includes(token.type),
  );

const definitionsIn = (tokens: readonly Token[]): Section['definitions'] =>
  known(tokens).flatMap(token => {
    if (token.type === 'def') return [[token.tag, {href: token.href, title: token.title}] as const];
    if (token.type === 'list') return token.items.flatMap(item => definitionsIn(item.tokens));
    return token.type === 'blockquote' ? definitionsIn(token.tokens) : [];
  });

/** Parses `source`, which lies at `offset` in a document that has already defined `links`. */
export function parseSections(source: string, offset: number, links: Links): Section[] {
  const starts: number[] = [];
  // The tokens' `raw` texts do not always add up to the source, so each start is noted on the way.
  function noteStart(rest: string, siblings: Token[]): undefined {
    if (siblings === lexer.tokens) starts[siblings.length] = source.length - rest.length;
  }
  const extensions = {block: [noteStart], renderers: {}, childTokens: {}};
  const lexer = new (loadMarked().Lexer)({gfm: true, extensions});
  lexer.tokens.links = Object.create(links);
  const tokens = lexer.lex(source);

  const firsts = [...tokens.keys()].filter(
    at => at === 0 || (tokens[at].type !== 'space' && source.endsWith('\n\n', starts[at])),
  );
  return firsts.map((first, index) => {
    const next: number | undefined = firsts[index + 1];
    const own = tokens.slice(first, next);
    return {
      start: offset + starts[first],
      source: source.slice(starts[first], next && starts[next]),
      blocks: shownBlocks(own),
      definitions: definitionsIn(own),
    };
  });
}
