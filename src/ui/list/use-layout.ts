import {type RefObject, useLayoutEffect, useRef, useState} from 'react';
import {
  type DOMElement,
  measureElement,
  useBoxMetrics,
  useTerminal,
  useWindowSize,
} from '../../index.js';
import {Fill} from './fill.js';
import type {Plan, RowWindow, Scene} from './row-window.js';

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
  hasHeight: boolean,
  render: () => void,
): Layout {
  const viewport = useRef<DOMElement>(null);
  const stack = useRef<DOMElement>(null);
  const passes = useRef(0);
  const [fill] = useState(() => new Fill());
  const terminalRows = useWindowSize().rows;
  const limit = useHeightLimit(terminalRows);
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
    const given = measureElement(viewport.current).height;
    const heights = heightsIn(stack.current);
    const isHidden = heights.includes(0);
    const isSized = hasHeight || fill.learn(height, given, terminalRows);
    const holds = isSized && (isHidden || window.learn(plan, scene, given, heights));
    if (!holds && passes.current++ < MAX_PASSES) {
      render();
      return;
    }
    passes.current = 0;
    if (given > 0) window.settle(plan, scene);
  });

  return {...plan, viewport, stack, height};
}
