import {type RefObject, useLayoutEffect} from 'react';
import {type DOMElement, nodeOf} from '../components/element.js';
import {useLatest} from './use-latest.js';
import {useRoot} from './use-root.js';

type PositionHandlers<Position> = {
  /** Called as the router leaves the page. */
  save(): Position;
  /**
   * Called when the history returns to it, on the component that is then in the same place, or that
   * mounts there before the user's next key or click.
   */
  restore(position: Position): void;
};

/** Lets a widget that scrolls by itself get its position back, as a `ScrollView` does. */
export function useSavedPosition<Position>(
  ref: RefObject<DOMElement | null>,
  handlers: PositionHandlers<Position>,
): void {
  const {keepers} = useRoot().interaction;
  const latest = useLatest(handlers);
  useLayoutEffect(() => {
    return ref.current ? keepers.add(nodeOf(ref.current), latest) : undefined;
  }, [keepers, ref, latest]);
}
