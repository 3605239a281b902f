import {useContext, useLayoutEffect, useRef} from 'react';
import type {ColorName} from '../../index.js';
import {type Shape, ShapesContext} from './canvas.js';

export type PointProps = {
  /** Its place across, in the canvas's coordinates. */
  readonly x: number;
  /** Its place up or down, in the canvas's coordinates. */
  readonly y: number;
  /** By default it is the canvas's. */
  readonly color?: ColorName;
};

export type LineProps = {
  /** The x at which it starts. */
  readonly x1: number;
  /** The y at which it starts. */
  readonly y1: number;
  /** The x at which it ends. */
  readonly x2: number;
  /** The y at which it ends. */
  readonly y2: number;
  /** By default it is the canvas's. */
  readonly color?: ColorName;
};

/** Has the canvas draw a shape while the component is mounted, over those mounted before it. */
function useShape(name: string, shape: Shape): null {
  const shapes = useContext(ShapesContext);
  if (!shapes) throw new Error(`A <${name}> has nothing to be drawn on. Put it in a <Canvas>.`);
  const latest = useRef(shape);
  useLayoutEffect(() => {
    shapes.all.add(latest);
    return () => {
      shapes.all.delete(latest);
      shapes.changed();
    };
  }, [shapes]);
  useLayoutEffect(() => {
    latest.current = shape;
    shapes.changed();
  });
  return null;
}

/** One pixel of a `Canvas`. */
export function Point({x, y, color}: PointProps): null {
  return useShape('Point', pixels => pixels.point(x, y, color));
}

/** A straight line on a `Canvas`. */
export function Line({x1, y1, x2, y2, color}: LineProps): null {
  return useShape('Line', pixels => pixels.line(x1, y1, x2, y2, color));
}
