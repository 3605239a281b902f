import {createContext, type ReactElement, type ReactNode, useReducer, useState} from 'react';
import {type ColorName, type Surface, useTerminal} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {Picture} from './picture.js';
import {PixelGrid, type Resolution} from './pixel-grid.js';

type Range = readonly [from: number, to: number];

/** What a canvas's `draw` draws with, in the canvas's coordinates. */
export type Pixels = {
  /** The pixels across. */
  readonly width: number;
  /** The pixels down. */
  readonly height: number;
  point(x: number, y: number, color?: ColorName): void;
  line(x1: number, y1: number, x2: number, y2: number, color?: ColorName): void;
};

export type CanvasProps = WidgetProps & {
  /** The pixels in a cell, across and down. `2x4` is braille. @default '2x4' */
  readonly resolution?: Resolution;
  /** The x at the left and at the right edge. By default x counts pixels from the left. */
  readonly xRange?: Range;
  /** The y at the bottom and at the top edge. By default y counts pixels down from the top. */
  readonly yRange?: Range;
  /** The colour of whatever has none of its own. */
  readonly color?: ColorName;
  /** Draws under the children once the size is known. For many pixels it is quicker than they are. */
  readonly draw?: (pixels: Pixels) => void;
  /** `Point`s and `Line`s, at any depth. */
  readonly children?: ReactNode;
};

export type Shape = (pixels: Pixels) => void;

type Shapes = {readonly all: Set<{current: Shape}>; changed(): void};

export const ShapesContext = /* @__PURE__ */ createContext<Shapes | undefined>(undefined);

const scaled = (value: number, [from, to]: Range, pixels: number): number =>
  (from === to ? 0.5 : (value - from) / (to - from)) * (pixels - 1);

function pixelsOn(grid: PixelGrid, {xRange, yRange, color: fallback}: CanvasProps): Pixels {
  const {width, height} = grid;
  const toX = (x: number): number => (xRange ? scaled(x, xRange, width) : x);
  const toY = (y: number): number => (yRange ? height - 1 - scaled(y, yRange, height) : y);
  return {
    width,
    height,
    point: (x, y, color = fallback) => grid.point(toX(x), toY(y), color),
    line: (x1, y1, x2, y2, color = fallback) =>
      grid.line(toX(x1), toY(y1), toX(x2), toY(y2), color),
  };
}

/** Pixels smaller than cells. However many are drawn, it is one box, which fills its parent. */
export function Canvas(props: CanvasProps): ReactElement {
  const {resolution = '2x4', xRange, yRange, color, draw, children, ...box} = props;
  const {ambiguousWidth} = useTerminal();
  const [, changed] = useReducer((count: number) => count + 1, 0);
  const [shapes] = useState<Shapes>(() => ({all: new Set(), changed}));

  const paint = (surface: Surface): void => {
    const grid = new PixelGrid(surface.width, surface.height, resolution);
    const pixels = pixelsOn(grid, props);
    draw?.(pixels);
    for (const shape of shapes.all) shape.current(pixels);
    grid.paint(surface, 0, 0, ambiguousWidth);
  };
  return (
    <Picture natural={[20, 8]} fills="both" draw={paint} {...box}>
      <ShapesContext value={shapes}>{children}</ShapesContext>
    </Picture>
  );
}
