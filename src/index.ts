export type {Breakpoint, Breakpoints} from '../layout/breakpoints.js';
export type {Placement} from '../layout/placement.js';
export type {ColorDepth, ColorName} from '../layout/text/color.js';
export {splitGraphemes} from '../layout/text/graphemes.js';
export type {UnderlineStyle} from '../layout/text/underline.js';
export type {Surface} from '../reconciler/tree/props.js';
export type {BoxStyle, TextStyle} from '../reconciler/tree/styles.js';
export {Box, type BoxProps} from './components/box.js';
export type {DOMElement} from './components/element.js';
export {
  closestModal,
  type ElementMetrics,
  focusElement,
  getBoundingBox,
  measureElement,
  scrollIntoView,
  trackRow,
} from './components/element-functions.js';
export {FocusScope, type FocusScopeProps} from './components/focus-scope.js';
export {Col, type ColProps, Row, type RowProps} from './components/grid.js';
export {Newline, type NewlineProps} from './components/newline.js';
export {Overlay, type OverlayProps} from './components/overlay.js';
export {ResizeObserver, ResizeObserverEntry} from './components/resize-observer.js';
export {type ScrollAction, scrollActionOf} from './components/scroll-input.js';
export {
  type ScrollMetrics,
  ScrollView,
  type ScrollViewHandle,
  type ScrollViewProps,
} from './components/scroll-view.js';
export {Scrollbar, type ScrollbarProps} from './components/scrollbar.js';
export {Spacer} from './components/spacer.js';
export {Static, type StaticProps} from './components/static.js';
export {Text, type TextProps} from './components/text.js';
export {Transform, type TransformProps} from './components/transform.js';
export {type Config, defineConfig} from './config/config.js';
export type {SearchQuery} from './find/pattern.js';
export type {SearchMatches} from './find/search.js';
export {type SearchHandle, useSearch} from './find/use-search.js';
export {type AnimationResult, useAnimation} from './hooks/use-animation.js';
export {type AppProps, useApp} from './hooks/use-app.js';
export {type BoxMetrics, type UseBoxMetricsResult, useBoxMetrics} from './hooks/use-box-metrics.js';
export {useBreakpoint} from './hooks/use-breakpoint.js';
export {useClipboard} from './hooks/use-clipboard.js';
export {type CursorPosition, useCursor} from './hooks/use-cursor.js';
export {type CursorShape, useCursorShape} from './hooks/use-cursor-shape.js';
export {useFocus, useFocusManager} from './hooks/use-focus.js';
export {type FocusState, useFocusState} from './hooks/use-focus-state.js';
export {useActiveHotkeys, useHotkey} from './hooks/use-hotkey.js';
export {useInput} from './hooks/use-input.js';
export {useIsScreenReaderEnabled} from './hooks/use-is-screen-reader-enabled.js';
export {type MouseReport, useMouse} from './hooks/use-mouse.js';
export {useNotify} from './hooks/use-notify.js';
export {usePaste} from './hooks/use-paste.js';
export {useRenderMetrics} from './hooks/use-render-metrics.js';
export {type RouteEntry, type RouteList, useRouteList} from './hooks/use-route-list.js';
export {useSavedPosition} from './hooks/use-saved-position.js';
export {useScroller} from './hooks/use-scroller.js';
export {useSession} from './hooks/use-session.js';
export {
  type StderrProps,
  type StdinProps,
  type StdoutProps,
  useStderr,
  useStdin,
  useStdout,
} from './hooks/use-streams.js';
export {useTabProgress} from './hooks/use-tab-progress.js';
export {type ImageProtocol, type Terminal, useTerminal} from './hooks/use-terminal.js';
export {useWindowFocus} from './hooks/use-window-focus.js';
export {useWindowSize} from './hooks/use-window-size.js';
export {chainHandlers, type KeyEvent, type MouseEvent, type PasteEvent} from './input/handlers.js';
export type {Hotkey} from './input/hotkeys.js';
export type {Key} from './input/ink-key.js';
export {
  type KittyFlagName,
  type KittyKeyboardOptions,
  kittyFlags,
  kittyModifiers,
} from './input/kitty.js';
export type {ScrollerHandlers} from './input/mouse/scrollers.js';
export type {LazyItems} from './lazy/items.js';
export {LazyColumn, type LazyColumnHandle, type LazyColumnProps} from './lazy/lazy-column.js';
export type {Clipboard} from './root/clipboard.js';
export type {Instance} from './root/create-root.js';
export type {RenderMetrics, RenderOptions} from './root/options.js';
export {render} from './root/render.js';
export {type RenderToStringOptions, renderToString} from './root/render-to-string.js';
export type {SuspendTerminal, TerminalSuspension} from './root/suspension.js';
export type {Session} from './session/session.js';
export type {ColorScheme, PixelSize, TerminalColors} from './terminal/facts.js';
export type {WindowSize} from './terminal/streams.js';
export {fitLines, textWidth} from './text-functions.js';
