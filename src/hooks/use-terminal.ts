import {useMemo} from 'react';
import type {ColorDepth} from '../../layout/text/color.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import {bell} from '../terminal/modes.js';
import {useRoot} from './use-root.js';

export type Terminal = {
  /** Bits of colour: 24, 8, 4, or 1 for none. Colours are reduced to it for you. */
  readonly colorDepth: ColorDepth;
  /** The cells that characters such as `○` and `→` take. */
  readonly ambiguousWidth: AmbiguousWidth;
  /** False for a pipe, CI and `renderToString`, where only one frame is ever seen. */
  readonly isInteractive: boolean;
  /** Whether the root fills the alternate screen. */
  readonly isFullscreen: boolean;
  /** Rings the terminal's bell. */
  readonly bell: () => void;
  /** Sets the window's title. The old one comes back at exit, or when this is given none. */
  readonly setTitle: (title: string | undefined) => void;
};

export function useTerminal(): Terminal {
  const root = useRoot();
  return useMemo(() => {
    const {settings, display} = root;
    return {
      colorDepth: settings.palette.colorDepth,
      ambiguousWidth: settings.ambiguousWidth,
      isInteractive: settings.isLive,
      isFullscreen: settings.isFullscreen,
      bell: () => display.send(bell),
      setTitle(title): void {
        if (display.live?.setModes({title})) root.requestFrame();
      },
    };
  }, [root]);
}
