import type {Placement} from '../../layout/placement.js';
import {clamp} from '../../layout/rect.js';
import type {LayoutProps} from '../../layout/style/layout-style.js';
import {layoutPropNames} from '../../layout/style/shared-styles.js';
import {
  BOLD,
  type CellStyle,
  DIM,
  INVERSE,
  ITALIC,
  NEVER_BOLD,
  PLAIN,
  STRIKETHROUGH,
  UNDERLINE,
} from '../../layout/text/cell-style.js';
import {
  CLEAR,
  type Color,
  type ColorName,
  isTranslucent,
  NO_COLOR,
  parseBackground,
  parseColor,
} from '../../layout/text/color.js';
import {
  PLAIN_UNDERLINE,
  SINGLE,
  type UnderlineStyle,
  underlineStyles,
  withColor,
  withShape,
} from '../../layout/text/underline.js';
import type {AriaProps} from './aria.js';
import type {BoxStyle, TextStyle, WrapStyle} from './styles.js';

/** What a `draw` function draws on. */
export type Surface = {
  readonly width: number;
  readonly height: number;
  /** Puts text at a cell, over what is there. What falls outside the surface is cut off. */
  write(x: number, y: number, text: string, style?: TextStyle): void;
};

/** Every prop that the host reads. Event handlers pass through it untouched. */
export type HostProps = BoxStyle &
  LayoutProps &
  TextStyle &
  WrapStyle &
  AriaProps & {
    readonly children?: unknown;
    readonly transform?: (line: string, index: number) => string;
    readonly draw?: (surface: Surface) => void;
    readonly anchor?: {readonly current: object | null};
    readonly placement?: Placement;
    readonly avoidFocus?: boolean;
    readonly backdrop?: ColorName;
    /** On a batch of static items, the `Static` that they came from. */
    readonly source?: {readonly isUnmounted: boolean};
    /** Marks the box of a `FocusScope`. */
    readonly trap?: 'focus' | 'modal';
  };

// What a change of a prop affects.
export const LAYOUT = 1;
export const PAINT = 2;
/** The text or the drawing. */
export const CONTENT = 4;
export const INTERACTION = 8;
export const OFFSET = 16;

const effects = new Map<string, number>();

function register(effect: number, names: Iterable<string>): void {
  for (const name of names) effects.set(name, effect);
}

const flagsByProp = new Map([
  ['bold', BOLD],
  ['dimColor', DIM],
  ['italic', ITALIC],
  ['underline', UNDERLINE],
  ['strikethrough', STRIKETHROUGH],
  ['inverse', INVERSE],
  ['standout', INVERSE | NEVER_BOLD],
]);

const sides = ['Top', 'Bottom', 'Left', 'Right'];
register(LAYOUT, [...layoutPropNames, 'display']);
register(LAYOUT | PAINT | CONTENT, ['borderStyle', ...sides.map(at => `border${at}`)]);
register(PAINT, ['color', 'backgroundColor', 'textColor', ...flagsByProp.keys()]);
register(PAINT, ['underlineStyle', 'underlineColor', 'opacity', 'opaque', 'backdrop']);
for (const side of ['', ...sides]) {
  register(PAINT, [`border${side}Color`, `border${side}DimColor`, `border${side}BackgroundColor`]);
}
register(OFFSET, ['contentOffsetX', 'contentOffsetY']);
register(PAINT | CONTENT, ['wrap', 'transform', 'draw']);
register(INTERACTION, ['focusable', 'autoFocus', 'cursor', 'trap']);

const isHandler = (name: string): boolean => name[0] === 'o' && name[1] === 'n';

function effectOf(name: string, before: unknown, after: unknown): number {
  // A new function for the same event changes nothing: handlers are looked up when they are due.
  return effects.get(name) ?? (isHandler(name) && !before !== !after ? INTERACTION : 0);
}

// Props come in countless shapes, so V8 is slow to look one up by name, but quick to list those that
// are there. Hence `for...in` below, where naming the props would read better.

/** What the props that are set affect. */
export function effectsOf(props: HostProps): number {
  let found = 0;
  for (const name in props) {
    const value = props[name as keyof HostProps];
    if (name !== 'children' && (value || name === 'opacity'))
      found |= effectOf(name, undefined, value);
  }
  return found;
}

export function changesBetween(before: HostProps, after: HostProps): number {
  let changes = 0;
  let unmatched = 0;
  for (const name in before) {
    const old = before[name as keyof HostProps];
    if (name === 'children' || old === undefined) continue;
    const value = after[name as keyof HostProps];
    if (value !== undefined) unmatched--;
    if (value !== old) changes |= effectOf(name, old, value);
  }
  for (const name in after) {
    if (name !== 'children' && after[name as keyof HostProps] !== undefined) unmatched++;
  }
  if (unmatched === 0) return changes;
  for (const name in after) {
    const value = after[name as keyof HostProps];
    if (before[name as keyof HostProps] === undefined && value !== undefined)
      changes |= effectOf(name, undefined, value);
  }
  return changes;
}

function shapeNamed(name: UnderlineStyle): number {
  if (underlineStyles.includes(name)) return underlineStyles.indexOf(name) + SINGLE;
  throw new TypeError(
    `underlineStyle ${JSON.stringify(name)} is not one of ${underlineStyles.join(', ')}.`,
  );
}

export function cellStyleOf(style: TextStyle): CellStyle {
  let fg = NO_COLOR;
  let bg = NO_COLOR;
  let attrs = 0;
  let underline = PLAIN_UNDERLINE;
  for (const name in style) {
    const value = style[name as keyof TextStyle];
    if (name === 'children' || !value) continue;
    if (name === 'color') fg = parseColor(value as string);
    else if (name === 'backgroundColor') bg = parseBackground(value as string);
    else if (name === 'underlineStyle')
      underline = withShape(underline, shapeNamed(value as UnderlineStyle));
    else if (name === 'underlineColor')
      underline = withColor(underline, parseColor(value as string));
    else attrs |= flagsByProp.get(name) ?? 0;
  }
  if (underline !== PLAIN_UNDERLINE && style.underline !== false) attrs |= UNDERLINE;
  return fg || bg || attrs || underline ? {fg, bg, attrs, underline} : PLAIN;
}

/**
 * The colours that a box hands down. Text that shows what is beneath its box keeps the background
 * that it finds there, so that no colour is blended in twice.
 */
export function boxColorsOf(style: BoxStyle, own: Color, isFaded: boolean): CellStyle {
  const fg = parseColor(style.textColor);
  const bg = isTranslucent(own) || (isFaded && own === NO_COLOR) ? CLEAR : own;
  return fg || bg ? {fg, bg, attrs: 0, underline: PLAIN_UNDERLINE} : PLAIN;
}

/** As in CSS, a value outside 0 to 1 is taken as the nearer of them. */
export function opacityOf(style: BoxStyle): number {
  const opacity = style.opacity ?? 1;
  if (typeof opacity === 'number' && !Number.isNaN(opacity)) return clamp(opacity, 0, 1);
  const given = typeof opacity === 'number' ? opacity : JSON.stringify(opacity);
  throw new TypeError(`opacity must be a number from 0 to 1, but it is ${given}.`);
}

/** The text of children that are a lone string or number, which needs no node of its own. */
export function ownText(children: unknown): string | undefined {
  if (typeof children === 'string') return children;
  return typeof children === 'number' || typeof children === 'bigint' ? `${children}` : undefined;
}
