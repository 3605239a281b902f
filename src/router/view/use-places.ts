import {useEffectEvent, useLayoutEffect, useState} from 'react';
import {useViewState} from '../../hooks/use-view-state.js';
import type {ViewState} from '../../input/focus/view-state.js';
import type {Entry} from '../navigation/history.js';
import type {Navigator} from '../navigation/navigator.js';
import type {View} from '../navigation/view.js';
import {whenLoaded} from './use-loaded.js';

/** Gives each history entry back the focus and scroll positions that it was left with. */
export function usePlaces(navigator: Navigator, view: View, isLoaded: () => boolean): void {
  const {capture, restore} = useViewState();
  const [places] = useState(() => new WeakMap<Entry, ViewState>());
  useLayoutEffect(() => {
    navigator.onLeave = entry => places.set(entry, capture());
  }, [navigator, places, capture]);

  const check = useEffectEvent(isLoaded);
  const entry = view.isWhole ? view.history.current : undefined;
  useLayoutEffect(() => {
    const place = entry && places.get(entry);
    if (!place) return undefined;
    restore(place);
    // What had focus may be among what the page has yet to fetch.
    return check()
      ? undefined
      : whenLoaded(
          () => check(),
          () => restore(place),
        );
  }, [entry, places, restore]);
}
