import {useLayoutEffect} from 'react';
import {useTerminal} from '../../index.js';
import type {View} from '../navigation/view.js';

/** Names the window after the page's `metadata`, or else after that of its nearest layout. */
export function useTitle({layers}: View): void {
  const {setTitle} = useTerminal();
  const title = layers.findLast(layer => layer.title !== undefined)?.title;
  useLayoutEffect(() => {
    if (title === undefined) return undefined;
    setTitle(title);
    return () => setTitle(undefined);
  }, [title, setTitle]);
}
