import {useEffectEvent, useLayoutEffect, useRef, useState} from 'react';
import {useViewState} from '../../hooks/use-view-state.js';
import type {ViewState} from '../../input/focus/view-state.js';
import type {Entry} from '../navigation/history.js';
import type {Navigator} from '../navigation/navigator.js';
import type {View} from '../navigation/view.js';
import {whenLoaded} from './use-loaded.js';

/**
 * Gives each history entry back the focus and scroll positions that it was left with, and
 * brings focus into the page of a new one.
 */
export function usePlaces(navigator: Navigator, view: View, isLoaded: () => boolean): void {
  const {capture, restore, expectPage} = useViewState();
  const [places] = useState(() => new WeakMap<Entry, ViewState>());
  const enterPage = useRef<() => void>(undefined);
  useLayoutEffect(() => {
    navigator.onLeave = (entry): void => {
      places.set(entry, capture());
      enterPage.current = expectPage();
    };
  }, [navigator, places, capture, expectPage]);

  const check = useEffectEvent(isLoaded);
  const entry = view.isWhole ? view.history.current : undefined;
  useLayoutEffect(() => {
    const place = entry && places.get(entry);
    const arrive = place ? (): void => restore(place) : entry && enterPage.current;
    if (!arrive) return undefined;
    arrive();
    // What should have focus may be among what the page has yet to fetch.
    return check() ? undefined : whenLoaded(() => check(), arrive);
  }, [entry, places, restore]);
}
