import {useEffect, useLayoutEffect, useRef} from 'react';
import type {Launch} from '../launch.js';
import type {View} from '../navigation/view.js';

const longestWait = 50;

/** Calls `task` once the page has loaded, unless the result is called first. */
export function whenLoaded(isLoaded: () => boolean, task: () => void): () => void {
  // Nothing announces the end of a Suspense, so it is looked for, ever less often.
  const check = (wait: number): NodeJS.Timeout =>
    setTimeout(() => {
      if (isLoaded()) task();
      else timer = check(Math.min(wait * 2, longestWait));
    }, wait);
  let timer = check(1);
  return () => clearTimeout(timer);
}

/** Tells whoever launched the app when its first page has loaded, and how that went. */
export function useLaunch(launch: Launch | undefined, view: View, isLoaded: () => boolean): void {
  const release = useRef<(status: number) => void>(undefined);
  const isDone = useRef(false);
  useLayoutEffect(() => {
    release.current ??= launch?.hold();
  }, [launch]);

  // In a passive effect, so that a page's own effects have had their chance to move on.
  useEffect(() => {
    if (!launch || isDone.current || !view.isWhole) return undefined;
    return whenLoaded(isLoaded, () => {
      isDone.current = true;
      release.current?.(view.layers.at(-1)?.kind === 'page' ? 0 : 1);
    });
  }, [launch, view, isLoaded]);
}
