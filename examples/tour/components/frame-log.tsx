import {type RenderMetrics, useRenderMetrics} from 'platen';
import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';

const KEPT_FRAMES = 200;
const REFRESH_MS = 100;

const FrameLogContext = createContext<readonly RenderMetrics[]>([]);

/** What the latest frames cost, oldest first. */
export const useFrameLog = (): readonly RenderMetrics[] => use(FrameLogContext);

export const formatBytes = (bytes: number): string =>
  bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;

/** Records frames. Showing one draws another, which is left out so that the app can come to rest. */
export function FrameLog({children}: {children: ReactNode}): ReactNode {
  const [shown, setShown] = useState<readonly RenderMetrics[]>([]);
  const frames = useRef(shown);
  const isOwnFrame = useRef(false);
  const timer = useRef<NodeJS.Timeout>(undefined);

  useLayoutEffect(() => {
    isOwnFrame.current = shown.length > 0;
  }, [shown]);
  useEffect(() => () => clearTimeout(timer.current), []);

  useRenderMetrics(frame => {
    const isCounted = !isOwnFrame.current && frame.bytes > 0;
    isOwnFrame.current = false;
    if (!isCounted) return;
    frames.current = [...frames.current, frame].slice(-KEPT_FRAMES);
    timer.current ??= setTimeout(() => {
      timer.current = undefined;
      setShown(frames.current);
    }, REFRESH_MS);
  });

  return <FrameLogContext value={shown}>{children}</FrameLogContext>;
}
