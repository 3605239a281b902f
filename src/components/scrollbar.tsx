import {type ReactElement, useCallback, useRef} from 'react';
import {clamp} from '../../layout/rect.js';
import type {ColorName} from '../../layout/text/color.js';
import type {Surface} from '../../reconciler/tree/props.js';
import {useRoot} from '../hooks/use-root.js';
import type {MouseEvent} from '../input/handlers.js';
import {Box, type BoxProps} from './box.js';

export type ScrollbarProps = BoxProps & {
  /** @default 'vertical' */
  readonly orientation?: 'vertical' | 'horizontal';
  /** The length of the whole content, in any unit. */
  readonly contentSize: number;
  /** How much of the content is in view. With all of it, the bar draws nothing. */
  readonly viewportSize: number;
  /** Where in the content the view begins. */
  readonly offset: number;
  /** Called with a new offset when the thumb is dragged or the track is clicked. */
  readonly onScroll?: (offset: number) => void;
  /** The thumb's colour. @default 'gray' */
  readonly color?: ColorName;
};

const EIGHTHS = 8;
const lowerBlocks = ' ▁▂▃▄▅▆▇█';
const leftBlocks = ' ▏▎▍▌▋▊▉█';

/** The thumb on a track, in eighths of a cell. It touches an end only when the view does. */
function thumbOf(
  cells: number,
  content: number,
  viewport: number,
  offset: number,
): {start: number; end: number; travel: number} {
  const track = cells * EIGHTHS;
  const length = clamp(Math.round((track * viewport) / content), EIGHTHS, track - 1);
  const travel = track - length;
  const progress = clamp(offset / (content - viewport), 0, 1);
  const isBetween = progress > 0 && progress < 1 && travel > 1;
  const start = clamp(Math.round(travel * progress), Number(isBetween), travel - Number(isBetween));
  return {start, end: start + length, travel};
}

/** A cell that the thumb covers from eighth `from` to `to`. There are blocks for one side only. */
function thumbCell(
  from: number,
  to: number,
  isVertical: boolean,
): [text: string, inverse: boolean] {
  if (to - from === EIGHTHS) return ['█', false];
  if (isVertical)
    return from > 0 ? [lowerBlocks[to - from], false] : [lowerBlocks[EIGHTHS - to], true];
  return from > 0 ? [leftBlocks[from], true] : [leftBlocks[to], false];
}

/** A scrollbar that moves by eighths of a cell, and can be dragged. It stretches along its parent. */
export function Scrollbar({
  orientation = 'vertical',
  contentSize,
  viewportSize,
  offset,
  onScroll,
  color = 'gray',
  ...box
}: ScrollbarProps): ReactElement {
  const {ambiguousWidth} = useRoot().settings;
  const isVertical = orientation === 'vertical';
  const range = contentSize - viewportSize;
  const trackCells = useRef(0);
  const offsetAtGrab = useRef(0);
  const thumb = (): ReturnType<typeof thumbOf> =>
    thumbOf(trackCells.current, contentSize, viewportSize, offset);

  // A new function would have every row of the view painted again.
  const draw = useCallback(
    (surface: Surface): void => {
      trackCells.current = isVertical ? surface.height : surface.width;
      if (!(contentSize > viewportSize)) return;
      const {start, end} = thumbOf(trackCells.current, contentSize, viewportSize, offset);
      for (let cell = Math.floor(start / EIGHTHS); cell * EIGHTHS < end; cell++) {
        const from = Math.max(0, start - cell * EIGHTHS);
        const to = Math.min(EIGHTHS, end - cell * EIGHTHS);
        // Block characters are of ambiguous width.
        const [text, inverse] =
          ambiguousWidth === 2 ? [' ', true] : thumbCell(from, to, isVertical);
        surface.write(isVertical ? 0 : cell, isVertical ? cell : 0, text, {color, inverse});
      }
    },
    [isVertical, contentSize, viewportSize, offset, color, ambiguousWidth],
  );

  const unitsPerEighth = (): number => range / Math.max(1, thumb().travel);
  const scrollTo = (to: number): void => onScroll?.(clamp(Math.round(to), 0, range));

  const grab = (event: MouseEvent): void => {
    event.consume();
    const {start, end} = thumb();
    const cell = (isVertical ? event.localY : event.localX) * EIGHTHS;
    const isOnThumb = cell + EIGHTHS > start && cell < end;
    const centered = (cell + EIGHTHS / 2 - (end - start) / 2) * unitsPerEighth();
    offsetAtGrab.current = isOnThumb ? offset : clamp(centered, 0, range);
    if (!isOnThumb) scrollTo(centered);
  };

  const drag = (event: MouseEvent): void => {
    event.consume();
    scrollTo(
      offsetAtGrab.current +
        (isVertical ? event.deltaY : event.deltaX) * EIGHTHS * unitsPerEighth(),
    );
  };

  const isLive = onScroll !== undefined && range > 0;
  return (
    <Box
      aria-hidden
      flexShrink={0}
      width={isVertical ? 1 : undefined}
      height={isVertical ? undefined : 1}
      draw={draw}
      onMouseDown={isLive ? grab : undefined}
      onClick={isLive ? event => event.consume() : undefined}
      onDrag={isLive ? drag : undefined}
      {...box}
    />
  );
}
