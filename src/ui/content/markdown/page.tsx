import {
  createContext,
  type ReactElement,
  type Ref,
  useCallback,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import {Box, type DOMElement, useBoxMetrics, useTerminal, useWindowSize} from '../../../index.js';
import type {WidgetProps} from '../../shared/props.js';
import {LinkPressContext, type Parent} from './inline-elements.js';
import type {Look} from './shown-text.js';

export type PageProps = WidgetProps & {
  /**
   * Called with a link's address when it is pressed. With it links take focus, and without it, or in a pipe, each
   * shows its address.
   */
  readonly onLinkPress?: (href: string) => void;
};

/** The cells that a table has. They are measured once, since a measure in each table would tax every frame. */
export const RoomContext = /* @__PURE__ */ createContext(Number.POSITIVE_INFINITY);

function useLookOf(showsAddresses: boolean): Look {
  const {colorDepth, ambiguousWidth} = useTerminal();
  return useMemo(
    () => ({hasColor: colorDepth > 1, showsAddresses, ambiguousWidth}),
    [colorDepth, showsAddresses, ambiguousWidth],
  );
}

export const useLook = (): Look => useLookOf(!useContext(LinkPressContext));

type Frame = {
  readonly box: WidgetProps;
  readonly inside: Ref<DOMElement>;
  readonly width: number;
  readonly look: Look;
  readonly press: PageProps['onLinkPress'];
};

/** What a `Page` takes, and what its content depends on. */
export function usePage({onLinkPress, ...box}: PageProps): Frame {
  const inside = useRef<DOMElement>(null);
  const {isInteractive} = useTerminal();
  // `Static` prints before anything is measured, and is as wide as what it holds.
  const {columns} = useWindowSize();
  const {width} = useBoxMetrics(inside);
  // A handler written in place would otherwise render every link again for each token.
  const latest = useRef(onLinkPress);
  useLayoutEffect(() => {
    latest.current = onLinkPress;
  });
  const stable = useCallback((href: string) => latest.current?.(href), []);
  const press = onLinkPress && isInteractive ? stable : undefined;
  const look = useLookOf(!press);
  return {box: {maxWidth: columns, ...box}, inside, width: width || columns, look, press};
}

/** The outer box of a Markdown or MDX document. */
export function Page(props: Frame & Parent & {element?: Ref<DOMElement>}): ReactElement {
  return (
    <Box flexDirection="column" {...props.box} ref={props.element}>
      <Box ref={props.inside} flexDirection="column" flexShrink={0} gap={1}>
        <RoomContext value={props.width}>
          <LinkPressContext value={props.press}>{props.children}</LinkPressContext>
        </RoomContext>
      </Box>
    </Box>
  );
}
