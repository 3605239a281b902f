import type {GridColumn} from '../../layout/grid.js';
import type {Placement} from '../../layout/placement.js';
import {
  BOLD,
  type CellStyle,
  DIM,
  INVERSE,
  ITALIC,
  PLAIN,
  STRIKETHROUGH,
  UNDERLINE,
} from '../../layout/text/cell-style.js';
import {parseColor} from '../../layout/text/color.js';
import {yogaSetters} from '../../layout/yoga-setters.js';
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
  TextStyle &
  WrapStyle &
  AriaProps & {
    readonly children?: unknown;
    readonly transform?: (line: string, index: number) => string;
    readonly draw?: (surface: Surface) => void;
    readonly gridColumn?: GridColumn;
    readonly gridGap?: number;
    readonly isUnbounded?: boolean;
    readonly stickToBottom?: boolean;
    readonly anchor?: {readonly current: object | null};
    readonly placement?: Placement;
  };

// What a change of a prop affects.
export const LAYOUT = 1;
export const PAINT = 2;
/** The text or drawing, or the area that the element's children reach. */
export const CONTENT = 4;
export const INTERACTION = 8;

const effects = new Map<string, number>();

function register(effect: number, names: Iterable<string>): void {
  for (const name of names) effects.set(name, effect);
}

const sides = ['Top', 'Bottom', 'Left', 'Right'];
register(LAYOUT, [...yogaSetters.keys(), 'gridColumn', 'gridGap']);
register(LAYOUT | PAINT | CONTENT, ['display', 'borderStyle', ...sides.map(at => `border${at}`)]);
register(PAINT, ['color', 'backgroundColor', 'dimColor', 'bold', 'italic', 'underline']);
register(PAINT, ['strikethrough', 'inverse', 'textColor']);
for (const side of ['', ...sides]) {
  register(PAINT, [`border${side}Color`, `border${side}DimColor`, `border${side}BackgroundColor`]);
}
register(PAINT | CONTENT, [
  'overflow',
  'overflowX',
  'overflowY',
  'contentOffsetX',
  'contentOffsetY',
]);
register(PAINT | CONTENT, ['zIndex', 'wrap', 'transform', 'draw']);
register(INTERACTION, ['focusable', 'autoFocus', 'cursor']);

const isHandler = (name: string): boolean => name[0] === 'o' && name[1] === 'n';

function effectOf(name: string, before: unknown, after: unknown): number {
  // A new function for the same event changes nothing: handlers are looked up when they are due.
  if (isHandler(name)) return Boolean(before) === Boolean(after) ? 0 : INTERACTION;
  return effects.get(name) ?? 0;
}

export function changesBetween(before: HostProps, after: HostProps): number {
  let changes = 0;
  for (const key in after) {
    const name = key as keyof HostProps;
    if (before[name] !== after[name]) changes |= effectOf(name, before[name], after[name]);
  }
  for (const key in before) {
    if (!(key in after)) changes |= effectOf(key, before[key as keyof HostProps], undefined);
  }
  return changes;
}

export function isInteractive(props: HostProps): boolean {
  for (const key in props) {
    if (props[key as keyof HostProps] && effectOf(key, undefined, true) === INTERACTION)
      return true;
  }
  return false;
}

export function cellStyleOf(style: TextStyle): CellStyle {
  const fg = parseColor(style.color);
  const bg = parseColor(style.backgroundColor);
  const attrs =
    (style.bold ? BOLD : 0) |
    (style.dimColor ? DIM : 0) |
    (style.italic ? ITALIC : 0) |
    (style.underline ? UNDERLINE : 0) |
    (style.strikethrough ? STRIKETHROUGH : 0) |
    (style.inverse ? INVERSE : 0);
  return fg || bg || attrs ? {fg, bg, attrs} : PLAIN;
}

/** The colours that a box hands down. */
export function boxColorsOf(style: BoxStyle): CellStyle {
  const fg = parseColor(style.textColor);
  const bg = parseColor(style.backgroundColor);
  return fg || bg ? {fg, bg, attrs: 0} : PLAIN;
}

/** The text of children that are a lone string or number, which needs no node of its own. */
export function ownText(children: unknown): string | undefined {
  if (typeof children === 'string') return children;
  return typeof children === 'number' || typeof children === 'bigint' ? `${children}` : undefined;
}
