import {createContext, type ReactElement, useCallback, useLayoutEffect, useRef} from 'react';
import {Box, type DOMElement, useBoxMetrics, useTerminal, useWindowSize} from '../../../index.js';
import type {WidgetProps} from '../../shared/props.js';
import {LinkPressContext, type Parent} from './inline-elements.js';

export type PageProps = WidgetProps & {
  /**
   * Called with a link's address when it is pressed. With it links take focus, and without it, or in a pipe, each
   * shows its address.
   */
  readonly onLinkPress?: (href: string) => void;
};

/** The page's width. It is measured once here, since a measure in each table would tax every frame. */
export const PageWidthContext = /* @__PURE__ */ createContext(Number.POSITIVE_INFINITY);

/** The outer box of a Markdown or MDX document. */
export function Page({onLinkPress, children, ...box}: PageProps & Parent): ReactElement {
  const ref = useRef<DOMElement>(null);
  const {isInteractive} = useTerminal();
  // `Static` prints before anything is measured, and is as wide as what it holds.
  const {columns} = useWindowSize();
  const {width, hasMeasured} = useBoxMetrics(ref);
  // A handler written in place would otherwise render every link again for each token.
  const latest = useRef(onLinkPress);
  useLayoutEffect(() => {
    latest.current = onLinkPress;
  });
  const press = useCallback((href: string) => latest.current?.(href), []);
  return (
    <Box flexDirection="column" maxWidth={columns} {...box}>
      <Box ref={ref} flexDirection="column" flexShrink={0} gap={1}>
        <PageWidthContext value={hasMeasured ? width : columns}>
          <LinkPressContext value={onLinkPress && isInteractive ? press : undefined}>
            {children}
          </LinkPressContext>
        </PageWidthContext>
      </Box>
    </Box>
  );
}
