/** A rectangle of cells. `right` and `bottom` are just outside it. */
export type Rect = {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
};

export type Point = {readonly x: number; readonly y: number};

export type Size = {readonly width: number; readonly height: number};

/** Further than any frame reaches. */
export const FAR = 2 ** 29;

export const rectAt = (x: number, y: number, width: number, height: number): Rect => ({
  left: x,
  top: y,
  right: x + width,
  bottom: y + height,
});

export const intersect = (a: Rect, b: Rect): Rect => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const isEmpty = (rect: Rect): boolean => rect.right <= rect.left || rect.bottom <= rect.top;

export const contains = (rect: Rect, {x, y}: Point): boolean =>
  x >= rect.left && x < rect.right && y >= rect.top && y < rect.bottom;

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));
