import {type RefObject, useLayoutEffect, useRef, useState} from 'react';
import {
  type BoxStyle,
  type DOMElement,
  measureElement,
  scrollIntoView,
  useBoxMetrics,
  useTerminal,
  useWindowSize,
} from '../../index.js';
import {Fill} from './fill.js';
import type {Plan, RowWindow, Scene} from './row-window.js';
import {Spread} from './spread.js';

/** Rows whose heights never agree with the plan are shown as they are, before React gives up. */
const MAX_PASSES = 24;
/** The terminal rows that an inline list leaves for what is round it. */
const INLINE_MARGIN = 4;

export type Layout = Plan & {
  readonly viewport: RefObject<DOMElement | null>;
  /** Its children must be the plan's rows. */
  readonly stack: RefObject<DOMElement | null>;
  /** The height for the viewport to ask for. */
  readonly height: number;
  /** The width for it to ask for, if not that of its rows. */
  readonly width: number | undefined;
};

function useHeightLimit(terminalRows: number): number {
  const {isInteractive, isFullscreen} = useTerminal();
  // Nobody can scroll a pipe.
  if (!isInteractive) return Number.POSITIVE_INFINITY;
  return isFullscreen ? terminalRows : Math.max(1, terminalRows - INLINE_MARGIN);
}

const heightsIn = (stack: DOMElement): number[] =>
  stack.childNodes.map(row => measureElement(row as DOMElement).height);

/** Plans the rows to mount, then measures and plans again until it is right, all before a frame. */
export function useLayout<Item>(
  window: RowWindow,
  scene: Scene<Item>,
  size: Pick<BoxStyle, 'height' | 'maxHeight'>,
  render: () => void,
): Layout {
  const viewport = useRef<DOMElement>(null);
  const stack = useRef<DOMElement>(null);
  const passes = useRef(0);
  const [fill] = useState(() => new Fill());
  const [spread] = useState(() => new Spread());
  const terminal = useWindowSize();
  const limit = useHeightLimit(terminal.rows);
  const hasHeight = size.height !== undefined;
  // One with a limit is often a menu, which its dialog is meant to fit.
  const isPane = !hasHeight && size.maxHeight === undefined;
  // These render the list when it, or a row, changes size for a reason of its own.
  useBoxMetrics(viewport);
  useBoxMetrics(stack);

  const plan = window.plan(scene);
  const {view, rows} = plan;
  const mounted = view.end - view.index;
  const contentHeight = mounted > 0 ? Math.ceil((view.lines * rows.count) / mounted) : rows.count;
  const height = hasHeight ? 0 : fill.ask(Math.min(limit, contentHeight));

  useLayoutEffect(() => {
    if (!viewport.current || !stack.current) return;
    const {width, height: given} = measureElement(viewport.current);
    const heights = heightsIn(stack.current);
    const isHidden = heights.includes(0);
    const canSpread = isPane && mounted > 0 && !isHidden;
    const isSized =
      (hasHeight || fill.learn(height, given, terminal.rows)) &&
      (!canSpread || spread.learn(width, terminal.columns));
    const holds = isSized && (isHidden || window.learn(plan, scene, given, heights));
    if (!holds && passes.current++ < MAX_PASSES) {
      render();
      return;
    }
    passes.current = 0;
    if (given === 0) return;
    const row = stack.current.childNodes[scene.selected - view.index];
    // The list itself may be partly scrolled out of a view round it.
    if (row && window.isMovingTo(scene.selected)) scrollIntoView(row as DOMElement);
    window.settle(plan, scene);
  });

  return {...plan, viewport, stack, height, width: isPane ? spread.width : undefined};
}
