import {Children, Fragment, isValidElement, type ReactElement, type ReactNode} from 'react';
import {Text} from '../../../index.js';
import {Separator} from '../../structure/separator.js';
import {Code} from '../code/code.js';
import {ALERT, Heading, List, Paragraph, Quote, Stack} from './block-elements.js';
import type {Align} from './cells.js';
import {CodeSpan, Image, Link, type Parent} from './inline-elements.js';
import {Page, type PageProps, usePage} from './page.js';
import {Table} from './table.js';

type Props = Parent & {className?: string; checked?: boolean; style?: {textAlign?: Align}};

const elementsIn = (children: ReactNode): ReactElement<Props>[] =>
  Children.toArray(children).filter(child => isValidElement<Props>(child));

const isA = (node: ReactNode, ...types: unknown[]): node is ReactElement<Props> =>
  isValidElement(node) && types.includes(node.type);

/** MDX leaves the source's line ends in text, and puts one after each `br`. */
const unbroken = (children: ReactNode): ReactNode[] =>
  Children.toArray(children).map((child, at, all) => {
    if (typeof child !== 'string') return child;
    return (isA(all[at - 1], Break, Checkbox) ? child.trimStart() : child).replaceAll('\n', ' ');
  });

const Strong = ({children}: Parent): ReactElement => <Text bold>{unbroken(children)}</Text>;
const Emphasis = ({children}: Parent): ReactElement => <Text italic>{unbroken(children)}</Text>;
const Deleted = ({children}: Parent): ReactElement => (
  <Text strikethrough>{unbroken(children)}</Text>
);
const Superscript = ({children}: Parent): ReactElement => <Text>[{children}]</Text>;
const Break = (): ReactElement => <Text>{'\n'}</Text>;
const Prose = ({children}: Parent): ReactElement => <Paragraph>{unbroken(children)}</Paragraph>;
/** The list draws a task's box. */
const Checkbox = (): null => null;

const isWords = (node: ReactNode): boolean =>
  typeof node === 'number' || (typeof node === 'string' && node !== '\n');

/** Puts each run of bare text and inline elements in a paragraph, and drops line ends between blocks. */
function asBlocks(children: ReactNode): ReactNode[] {
  const all = Children.toArray(children);
  const isInline = (at: number): boolean =>
    isA(all[at], Strong, Emphasis, Deleted, Superscript, Break, Checkbox, CodeSpan, Link, Image) ||
    isWords(all[at]) ||
    (isValidElement(all[at]) && (isWords(all[at - 1]) || isWords(all[at + 1])));
  const blocks: ReactNode[] = [];
  let run: ReactNode[] = [];
  for (const [at, child] of all.entries()) {
    const joins = (next: number): boolean =>
      isInline(next) || (all[next] === '\n' && isInline(next + 1));
    if (isInline(at) || (run.length > 0 && child === '\n')) run.push(child);
    else if (child !== '\n') blocks.push(child);
    if (run.length === 0 || joins(at + 1)) continue;
    blocks.push(<Prose key={at}>{run}</Prose>);
    run = [];
  }
  return blocks;
}

function AnyList({start, children}: Parent & {start?: number}): ReactElement {
  const parts = elementsIn(children).map(item => item.props.children);
  const items = parts.map(part => {
    const [first] = elementsIn(part);
    const box = isA(first, Prose) ? elementsIn(first.props.children)[0] : first;
    return {
      isChecked: isA(box, Checkbox) ? Boolean(box.props.checked) : undefined,
      content: asBlocks(part),
    };
  });
  const isTight = !parts.some(part => elementsIn(part).some(child => child.type === Prose));
  return <List items={items} start={start} isTight={isTight} />;
}

function AnyQuote({children}: Parent): ReactElement {
  const [first, ...rest] = asBlocks(children);
  const [text, ...words] = isA(first, Prose) ? Children.toArray(first.props.children) : [];
  const [opening, alert] = (typeof text === 'string' && ALERT.exec(text)) || [];
  const left = opening ? [String(text).slice(opening.length).trimStart(), ...words] : [];
  return (
    <Quote alert={alert}>
      <Stack>
        {opening ? left.some(Boolean) && <Prose>{left}</Prose> : first}
        {rest}
      </Stack>
    </Quote>
  );
}

function Preformatted({children}: Parent): ReactElement {
  const {className, children: source} = elementsIn(children)[0]?.props ?? {children};
  return <Code language={className?.replace('language-', '')}>{String(source ?? '')}</Code>;
}

function AnyTable({children}: Parent): ReactElement {
  const rows = elementsIn(children)
    .flatMap(group => elementsIn(group.props.children))
    .map(row => elementsIn(row.props.children).map(cell => cell.props));
  const aligns = rows[0]?.map(cell => cell.style?.textAlign) ?? [];
  return <Table rows={rows.map(row => row.map(cell => cell.children))} aligns={aligns} />;
}

/**
 * The wrapper is given the document as one element, whose blocks have line ends between them. Its
 * function is called, as MDX calls it where there is no wrapper, so that those can be dropped.
 */
function unwrap(document: ReactNode): ReactNode {
  if (!isValidElement(document) || typeof document.type !== 'function') return document;
  const content = (document.type as (props: unknown) => ReactNode)(document.props);
  return isA(content, Fragment) ? content.props.children : content;
}

function Wrapper({onLinkPress, children}: Pick<PageProps, 'onLinkPress'> & Parent): ReactElement {
  return <Page {...usePage({onLinkPress})}>{asBlocks(unwrap(children))}</Page>;
}

/**
 * Draws compiled MDX as `Markdown` draws its source:
 * `<Content components={mdxComponents} onLinkPress={follow} />`.
 */
export const mdxComponents = {
  wrapper: Wrapper,
  p: Prose,
  h1: (props: Parent): ReactElement => <Heading level={1}>{props.children}</Heading>,
  h2: (props: Parent): ReactElement => <Heading level={2}>{props.children}</Heading>,
  h3: (props: Parent): ReactElement => <Heading level={3}>{props.children}</Heading>,
  h4: (props: Parent): ReactElement => <Heading level={4}>{props.children}</Heading>,
  h5: (props: Parent): ReactElement => <Heading level={5}>{props.children}</Heading>,
  h6: (props: Parent): ReactElement => <Heading level={6}>{props.children}</Heading>,
  blockquote: ({children}: Parent): ReactElement => <AnyQuote>{children}</AnyQuote>,
  section: ({children}: Parent): ReactElement => <Stack>{asBlocks(children)}</Stack>,
  ul: ({children}: Parent): ReactElement => <AnyList>{children}</AnyList>,
  ol: ({start = 1, children}: Parent & {start?: number}): ReactElement => (
    <AnyList start={Number(start)}>{children}</AnyList>
  ),
  input: Checkbox,
  pre: Preformatted,
  table: AnyTable,
  hr: (): ReactElement => <Separator />,
  strong: Strong,
  em: Emphasis,
  del: Deleted,
  sup: Superscript,
  br: Break,
  code: CodeSpan,
  a: Link,
  img: Image,
};
