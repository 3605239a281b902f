import {type ReactElement, useLayoutEffect, useRef, useState} from 'react';
import {
  Box,
  type DOMElement,
  Text,
  useActiveHotkeys,
  useTerminal,
  useWindowSize,
} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {splitFlow} from '../shared/split-flow.js';
import {useTheme} from '../theme/use-theme.js';

type KeyHint = {
  /** A key or several, written as for `useHotkey`. */
  readonly keys: string | readonly string[];
  /** What it does, in a few words. */
  readonly description: string | undefined;
};

export type KeyHintsProps = WidgetProps & {
  /** Hints to show first, for keys that are not hotkeys, such as Tab or a widget's arrows. */
  readonly hints?: readonly KeyHint[];
};

const symbols: Partial<Record<string, string>> = {
  up: '↑',
  down: '↓',
  left: '←',
  right: '→',
  escape: 'esc',
};

/**
 * Hints give up the room that is lacking before their neighbours do, though after content that scrolls.
 * Squeezed alike, a neighbour would overflow its box and lie under them.
 */
const GIVES_WAY = 1000;
/** Beside a long neighbour, there is still room for a hint to be read. */
const MIN_WIDTH = 10;

/** A box that fills a column and clips its content can lose rows without lying under anything. */
function hasPaneBeside(element: DOMElement | null): boolean {
  const parent = element?.parentNode;
  if (!parent?.style.flexDirection?.startsWith('column')) return false;
  return parent.childNodes.some(node => {
    if (node === element || node.nodeName === '#text') return false;
    const {flexGrow, overflow, overflowY = overflow} = node.style;
    return Boolean(flexGrow) && overflowY === 'hidden';
  });
}

const shorten = (key: string): string =>
  key.replace(/[a-z]+(?= |$)/g, name => symbols[name] ?? name);

/** A slash would be lost among keys such as `[` and `]`. */
const joinKeys = (keys: string[]): string =>
  keys.join(keys.some(key => /^[!-/:-@[-`{-~]$/.test(key)) ? ' ' : '/');

/**
 * A help bar of the hotkeys that are in force and have a `description`. Part way through a sequence,
 * it shows what may follow. It wraps between hints, and leaves out those that it has no room for.
 * In a fullscreen app it takes at most a third of the rows, unless it is given a height or a direction.
 */
export function KeyHints({hints = [], ...layout}: KeyHintsProps): ReactElement {
  const {colors} = useTheme();
  const {rows} = useWindowSize();
  const {isFullscreen} = useTerminal();
  const {flow, box} = splitFlow({flexDirection: 'row', flexWrap: 'wrap', columnGap: 2, ...layout});
  const isBar = isFullscreen && !(layout.flexDirection || layout.height || layout.maxHeight);
  const ref = useRef<DOMElement>(null);
  const [isBesidePane, setIsBesidePane] = useState(false);
  useLayoutEffect(() => setIsBesidePane(hasPaneBeside(ref.current)));
  const hotkeys = useActiveHotkeys();
  const prefix = hotkeys[0]?.prefix;
  const shown = [...(prefix ? [{keys: prefix, description: '…'}] : hints), ...hotkeys].filter(
    hint => hint.description,
  );
  return (
    <Box
      flexDirection="column"
      ref={ref}
      flexShrink={isBesidePane ? 0 : GIVES_WAY}
      overflow="hidden"
      minWidth={shown.length > 1 && !box.width ? MIN_WIDTH : undefined}
      {...box}
    >
      <Box
        {...flow}
        flexGrow={1}
        flexShrink={0}
        overflow="hidden"
        maxHeight={isBar ? Math.max(1, Math.floor(rows / 3)) : undefined}
      >
        {shown.map(({keys, description}, index) => (
          <Text
            key={index}
            wrap="truncate"
            aria-label={`${[keys].flat().join(' or ')}: ${description}.`}
          >
            <Text bold color={colors.accent}>
              {joinKeys([keys].flat().map(shorten))}
            </Text>{' '}
            <Text color={colors.muted}>{description}</Text>
          </Text>
        ))}
      </Box>
    </Box>
  );
}
