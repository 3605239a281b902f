import {
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
  useContext,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import {FAR, type Point} from '../../layout/rect.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import {FindBar} from '../find/find-bar.js';
import {useFindKey} from '../find/use-find-key.js';
import {useLatest} from '../hooks/use-latest.js';
import {useMeasured} from '../hooks/use-measured.js';
import {useRoot} from '../hooks/use-root.js';
import {useScroller} from '../hooks/use-scroller.js';
import {chainHandlers} from '../input/handlers.js';
import {LazyContext, type LazyView} from '../lazy/context.js';
import {Box, type BoxProps} from './box.js';
import {type DOMElement, hostElement, nodeOf} from './element.js';
import {scrollActionOf} from './scroll-input.js';
import {Scrollbar} from './scrollbar.js';

/** Where a `ScrollView` is scrolled to, the size of its view, and the size of what is in it. */
export type ScrollMetrics = {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly contentWidth: number;
  readonly contentHeight: number;
};

export type ScrollViewHandle = {
  /** Scrolls to a row, or to a position. It stops at the ends, so `Infinity` is the bottom. */
  scrollTo(to: number | Partial<Point>): void;
  /** Scrolls by some rows, or by a distance on either axis. */
  scrollBy(by: number | Partial<Point>): void;
  readonly metrics: ScrollMetrics;
};

type SetByScrolling = `overflow${string}` | `contentOffset${string}` | 'flexDirection' | 'flexWrap';

export type ScrollViewProps = Omit<BoxProps, SetByScrolling> & {
  /** Lets the content be wider than the view, so that text does not wrap. @default false */
  readonly horizontal?: boolean;
  /** Follows the end of growing content. Scrolling up lets go, and back down takes hold. @default false */
  readonly stickToBottom?: boolean;
  /** Keeps a column, and if `horizontal` a row, for a scrollbar. @default true */
  readonly scrollbar?: boolean;
  /** Lets `/` open a find bar, in which `n` and `N` step and which Escape closes. @default false */
  readonly findable?: boolean;
  /** Called when the position or a size changes. */
  readonly onScroll?: (metrics: ScrollMetrics) => void;
  readonly ref?: Ref<ScrollViewHandle>;
  readonly children?: ReactNode;
};

type ViewportRef = RefObject<DOMElement | null>;

const viewportIn = ({current}: ViewportRef): ElementNode | undefined =>
  current ? nodeOf(current) : undefined;

function metricsOf(viewport: ViewportRef): ScrollMetrics {
  const node = viewportIn(viewport);
  node?.tree?.layOut();
  const {offsetX: x = 0, offsetY: y = 0, width = 0, height = 0} = node?.box ?? {};
  const content = node?.scroll?.contentSize;
  return {
    x,
    y,
    width,
    height,
    contentWidth: content?.width ?? 0,
    contentHeight: content?.height ?? 0,
  };
}

const toPoint = (value: number | Partial<Point>): Partial<Point> =>
  typeof value === 'number' ? {y: value} : value;

function handleFor(viewport: ViewportRef): ScrollViewHandle {
  return {
    scrollTo(to): void {
      const now = metricsOf(viewport);
      const {x = now.x, y = now.y} = toPoint(to);
      viewportIn(viewport)?.scroll?.to(x, y);
    },
    scrollBy(by): void {
      const now = metricsOf(viewport);
      const {x = 0, y = 0} = toPoint(by);
      const scroll = viewportIn(viewport)?.scroll;
      // An app that makes up for rows above by itself asks for the move that was just made.
      scroll?.to(now.x + x, y === scroll.correction ? now.y : now.y + y);
    },
    get metrics(): ScrollMetrics {
      return metricsOf(viewport);
    },
  };
}

type BarsProps = Pick<ScrollViewProps, 'horizontal' | 'scrollbar' | 'onScroll'> & {
  viewport: ViewportRef;
  /** The rows under the view that something else takes. */
  bottom: number;
};

/** Apart from the view, so that a scroll renders only this. */
function Bars({viewport, horizontal, scrollbar, onScroll, bottom}: BarsProps): ReactNode {
  const metrics = useMeasured(() => metricsOf(viewport), metricsOf({current: null}));
  const report = useLatest(onScroll);
  useEffect(() => {
    if (metrics.height > 0) report.current?.(metrics);
  }, [metrics, report]);
  if (!scrollbar) return null;
  const {scrollTo} = handleFor(viewport);
  const {x, y, width, height, contentWidth, contentHeight} = metrics;
  return (
    <>
      <Scrollbar
        position="absolute"
        top={0}
        right={0}
        bottom={bottom + Number(horizontal)}
        contentSize={contentHeight}
        viewportSize={height}
        offset={y}
        onScroll={scrollTo}
      />
      {horizontal && (
        <Scrollbar
          orientation="horizontal"
          position="absolute"
          left={0}
          right={1}
          bottom={bottom}
          contentSize={contentWidth}
          viewportSize={width}
          offset={x}
          onScroll={to => scrollTo({x: to})}
        />
      )}
    </>
  );
}

/**
 * A view onto stacked content that may be larger than it. With no height, it fills its parent.
 * Scrolling neither renders nor lays out the content.
 */
export function ScrollView(props: ScrollViewProps): ReactElement {
  const {
    horizontal = false,
    stickToBottom,
    scrollbar = true,
    findable = false,
    onScroll,
    ref,
    children,
    ...rest
  } = props;
  const {gap, rowGap, alignItems, justifyContent, ...box} = rest;
  const {focus} = useRoot().interaction;
  const viewport = useRef<DOMElement>(null);
  useImperativeHandle(ref, () => handleFor(viewport), []);
  const view = useRef<DOMElement>(null);
  const [opening, setOpening] = useState<{text: string}>();
  const onFindKey = useFindKey(view, findable, text => setOpening({text}));
  const isFinding = findable && opening !== undefined;
  const [lazyView] = useState<LazyView>({selection: {current: 'none'}, isNested: false});
  const isPrinted = useContext(LazyContext) === 'printed';

  const scrollBy = (x: number, y: number): boolean =>
    viewportIn(viewport)?.scroll?.by(x, y) ?? false;
  const onKey = chainHandlers(box.onKey, onFindKey, key => {
    const action = scrollActionOf(key);
    if (!action) return;
    // What is in the view may want letters. Arrows move focus, and scroll when nothing is near.
    const isLetter = key.name.length === 1;
    const hasFocus = focus.element === viewportIn(viewport)?.parentNode;
    if (isLetter ? !hasFocus : action.by === 'line') return;
    const height = viewportIn(viewport)?.scroll?.clearRows ?? 0;
    const page = Math.max(1, height - 1);
    const distance = {line: 1, halfPage: Math.ceil(height / 2), page, all: FAR}[action.by];
    if (scrollBy(action.x * distance, action.y * distance)) key.consume();
  });
  const scroller = useScroller(viewport, {
    scrollBy,
    onTextSelection(phase): void {
      lazyView.selection.current = phase;
    },
  });
  const onWheel = chainHandlers(box.onWheel, scroller.onWheel);

  const spacing = {gap, rowGap, alignItems, justifyContent};
  const content = (
    <Box flexDirection="column" flexGrow={1} flexShrink={0} {...spacing}>
      <LazyContext value={isPrinted ? 'printed' : lazyView}>{children}</LazyContext>
    </Box>
  );
  return (
    <Box
      flexGrow={box.height === undefined ? 1 : 0}
      focusable={findable || undefined}
      {...box}
      ref={view}
      flexDirection="column"
      onKey={onKey}
      onWheel={onWheel}
    >
      {hostElement('viewport', {
        ref: viewport,
        flexDirection: 'column',
        flexGrow: 1,
        overflow: 'hidden',
        isUnbounded: true,
        stickToBottom,
        marginRight: Number(scrollbar),
        marginBottom: Number(scrollbar && horizontal),
        children: horizontal
          ? hostElement('box', {isUnbounded: true, flexGrow: 1, flexShrink: 0, children: content})
          : content,
      })}
      <Bars {...{viewport, horizontal, scrollbar, onScroll}} bottom={Number(isFinding)} />
      {isFinding && (
        <FindBar {...{viewport, view, opening}} onClose={() => setOpening(undefined)} />
      )}
    </Box>
  );
}
