import type {ElementType, ReactElement, ReactNode} from 'react';

export type Size = {columns: number; rows: number};

export const usualSize: Size = {columns: 160, rows: 48};

/** The terminal's first eight colours, in the order of their palette indexes. */
export const palette = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
] as const;

export type Color = (typeof palette)[number] | `#${string}`;

export type TextStyle = {color?: Color; backgroundColor?: Color; bold?: boolean};

export type TextProps = TextStyle & {children: ReactNode};

export type BoxProps = {
  /** Always given, because the renderers' defaults differ. */
  flexDirection: 'row' | 'column';
  width?: number | `${number}%`;
  height?: number;
  flexGrow?: number;
  flexShrink?: number;
  flexBasis?: number;
  flexWrap?: 'wrap';
  paddingX?: number;
  justifyContent?: 'flex-end' | 'space-between';
  overflow?: 'hidden';
  borderStyle?: 'round';
  children?: ReactNode;
};

/** A 12-column grid. A `Col` stacks its children. */
export type Grid = {
  Row: ElementType<{children: ReactNode}>;
  Col: ElementType<
    {span: number; children: ReactNode} & Pick<BoxProps, 'borderStyle' | 'paddingX'>
  >;
};

/** A renderer's own elements, which is all that differs between one's scenes and another's. */
export type Kit = {
  Box: ElementType<BoxProps>;
  Text: ElementType<TextProps>;
  /** Styled text inside a `Text`. */
  Span: ElementType<TextProps>;
  /** Left out by a renderer that has no grid, and then made of percentages. */
  grid?: Grid;
};

/** A stretch of one row that has one style. */
export type Run = TextStyle & {text: string};

export type Scene = {
  /** What happens in each frame, as a sentence of Markdown for docs/performance.md. */
  summary: string;
  size: Size;
  /** Defines the scene's components, and returns the tree of any frame. */
  build(kit: Kit): (frame: number) => ReactElement;
  /** The rows that a frame must show, worked out with no renderer. */
  expected(frame: number): Run[][];
};

export function times<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}

/** A well-mixed unsigned integer, so that content is repeatable but has no short cycle to cache. */
export function hash(a: number, b: number): number {
  let mixed = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return (mixed ^ (mixed >>> 13)) >>> 2;
}

export const pick = <T>(items: readonly T[], seed: number): T => items[seed % items.length];
