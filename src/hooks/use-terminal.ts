import {useContext} from 'react';
import type {ColorDepth} from '../../layout/text/color.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import {FactsContext} from '../root/capabilities.js';
import type {Queries} from '../root/queries.js';
import type {Root} from '../root/root.js';
import type {ColorScheme, Facts, PixelSize, TerminalColors} from '../terminal/facts.js';
import {fitTitle} from '../terminal/gnu-screen.js';
import {bell} from '../terminal/modes.js';
import type {Topic} from '../terminal/questions.js';
import {useRoot} from './use-root.js';

/** A way of showing a picture in a terminal. */
export type ImageProtocol = 'kitty' | 'iterm2' | 'sixel';

export type Terminal = {
  /**
   * Bits of colour: 24, 8, 4, or 1 for none. Colours are reduced to it for you. Over SSH it rises to
   * 24 when the terminal confirms that.
   */
  readonly colorDepth: ColorDepth;
  /** The cells that characters such as `○` and `→` take. */
  readonly ambiguousWidth: AmbiguousWidth;
  /** False for a pipe, CI and `renderToString`, where only one frame is ever seen. */
  readonly isInteractive: boolean;
  /** Whether the root fills the alternate screen. */
  readonly isFullscreen: boolean;
  /** Whether the background is light or dark. Reading it asks the terminal, which may not say. */
  readonly colorScheme: ColorScheme | undefined;
  /** The terminal's own colours. Reading it asks the terminal, which may not say. */
  readonly colors: TerminalColors | undefined;
  /** As `colors`, but an app that reads no keys does not ask: that would swallow what is typed ahead for the shell. */
  readonly passiveColors: TerminalColors | undefined;
  /** The size of a cell in pixels. Reading it asks the terminal, which may not say. */
  readonly cellSize: PixelSize | undefined;
  /** The ways in which it shows pictures, best first. Reading it asks the terminal, which may not say. */
  readonly imageProtocols: readonly ImageProtocol[] | undefined;
  /** Rings the terminal's bell. */
  readonly bell: () => void;
  /** Sets the window's title. The old one comes back at exit, or when this is given none. */
  readonly setTitle: (title: string | undefined) => void;
};

const imageTopics: Topic[] = ['sixel', 'kittyImages', 'name'];
/** Nothing asks about iTerm2's pictures, so they go by the terminal's name. */
const showsIterm2Images = /^(iTerm2|WezTerm|mintty|Konsole|Rio)\b/i;

function imageProtocolsOf(queries: Queries): ImageProtocol[] | undefined {
  for (const topic of imageTopics) queries.want(topic);
  if (!queries.isOpen || !imageTopics.every(topic => queries.isSettled(topic))) return undefined;
  const {hasKittyImages, hasSixel, name = ''} = queries.facts;
  const shows = {kitty: hasKittyImages, iterm2: showsIterm2Images.test(name), sixel: hasSixel};
  return (['kitty', 'iterm2', 'sixel'] as const).filter(protocol => shows[protocol]);
}

/** `last` is the one for the facts before, whose functions are kept for the effects that list them. */
function describe(root: Root, last: Terminal | undefined): Terminal {
  const {settings, display, capabilities} = root;
  const {queries} = capabilities;
  const ask = (...topics: Topic[]): Facts => {
    for (const topic of topics) queries.want(topic);
    return queries.facts;
  };
  let imageProtocols: ImageProtocol[] | undefined;
  return {
    get colorDepth() {
      return capabilities.colorDepth;
    },
    ambiguousWidth: settings.ambiguousWidth,
    isInteractive: settings.isLive,
    isFullscreen: settings.isFullscreen,
    get colorScheme() {
      queries.areColorsRead = true;
      return ask('background', 'schemeReports').colorScheme;
    },
    get colors() {
      queries.areColorsRead = true;
      return ask('colors', 'background').colors;
    },
    get passiveColors() {
      return ask('colors').colors;
    },
    get cellSize() {
      // A new font may leave the number of cells as it was, and then only a report tells of it.
      capabilities.wantSizeReports();
      return ask('cellSize').cellSize;
    },
    get imageProtocols() {
      imageProtocols ??= imageProtocolsOf(queries);
      return imageProtocols;
    },
    bell: last?.bell ?? (() => display.send(bell)),
    setTitle:
      last?.setTitle ??
      (title => {
        if (display.live?.setModes({title: title && fitTitle(title, root.options.env)}))
          root.requestFrame();
      }),
  };
}

const described = /* @__PURE__ */ new WeakMap<Root, {facts: Facts; terminal: Terminal}>();

/** What the terminal is like. The component renders again when the terminal says something new. */
export function useTerminal(): Terminal {
  const root = useRoot();
  const facts = useContext(FactsContext);
  const last = described.get(root);
  if (last?.facts === facts) return last.terminal;
  const terminal = describe(root, last?.terminal);
  described.set(root, {facts, terminal});
  return terminal;
}
