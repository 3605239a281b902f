import {type RefObject, useLayoutEffect, useRef} from 'react';
import {
  type BoxStyle,
  type DOMElement,
  measureElement,
  type ScrollerHandlers,
  scrollIntoView,
  trackRow,
  useBoxMetrics,
  useStderr,
  useTerminal,
  useWindowSize,
} from '../../index.js';
import type {Plan, RowWindow, Scene} from './row-window.js';

/** Rows whose heights never agree with the plan are shown as they are, before React gives up. */
const MAX_PASSES = 24;
const UNSETTLED =
  '<List>: its rows kept changing height as they were measured, so the wrong ones may be in view. Give it more width, or look for a renderItem whose height changes by itself.\n';
/** The terminal rows that an inline list leaves for what is round it. */
const INLINE_MARGIN = 4;

export type Layout = Plan & {
  readonly viewport: RefObject<DOMElement | null>;
  /** Its children must be the plan's rows. */
  readonly stack: RefObject<DOMElement | null>;
  /** The viewport's height where its parent has none to fill. */
  readonly height: number;
  /** Whether it takes its parent's width, rather than that of the rows that happen to be in view. */
  readonly fillsWidth: boolean;
  readonly onTextSelection: ScrollerHandlers['onTextSelection'];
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
  const topLine = useRef<{row: unknown; find(): number | undefined}>(undefined);
  const passes = useRef(0);
  const hasWarned = useRef(false);
  const {write: warn} = useStderr();
  const terminal = useWindowSize();
  const limit = useHeightLimit(terminal.rows);
  const hasHeight = size.height !== undefined;
  // One with a limit is often a menu, which its dialog is meant to fit.
  const isPane = !hasHeight && size.maxHeight === undefined;
  // These render the list when it, or a row, changes size for a reason of its own.
  useBoxMetrics(viewport);
  useBoxMetrics(stack);

  const plan = window.plan(scene);
  const {view, rows, mounted} = plan;
  const shown = view.end - view.index;
  const contentHeight = shown > 0 ? Math.ceil((view.lines * rows.count) / shown) : rows.count;
  const height = hasHeight ? 0 : Math.min(limit, contentHeight);

  useLayoutEffect(() => {
    if (!viewport.current || !stack.current) return;
    const {height: given} = measureElement(viewport.current);
    const heights = heightsIn(stack.current);
    const isHidden = heights.includes(0);
    const skip = topLine.current?.find();
    if (skip !== undefined) window.keepLine(skip);
    const holds = isHidden || window.learn(plan, scene, given, heights);
    if (!holds && passes.current++ < MAX_PASSES) {
      render();
      return;
    }
    if (!holds && !hasWarned.current) warn(UNSETTLED);
    hasWarned.current ||= !holds;
    passes.current = 0;
    if (given === 0) return;
    const elements = stack.current.childNodes as DOMElement[];
    const row = elements[mounted.indexOf(scene.selected)];
    // The list itself may be partly scrolled out of a view round it.
    if (row && window.isMovingTo(scene.selected)) scrollIntoView(row);
    window.settle(plan, scene);
    const top = view.skip > 0 ? elements[mounted.indexOf(view.index)] : undefined;
    if (top !== topLine.current?.row || skip !== view.skip)
      topLine.current = top && {row: top, find: trackRow(top, view.skip)};
  });

  const onTextSelection: Layout['onTextSelection'] = phase => {
    window.held.follow(phase, view, scene);
    if (mounted.length > shown) render();
  };

  return {...plan, viewport, stack, height, fillsWidth: isPane && shown > 0, onTextSelection};
}
