import {useEffect, useMemo, useState} from 'react';
import {type RouteEntry, useRouteList} from '../../index.js';

/** Something that the palette can do. */
export type Command = {
  /** What it is called, and found by. */
  readonly label: string;
  /** Shown faintly after the label. */
  readonly description?: string;
  /** A key or a sequence, written as for `useHotkey`, that runs it without the palette. */
  readonly hotkey?: string;
  /** Shows it, but keeps it from running. */
  readonly disabled?: boolean;
  /** Does it. The palette closes at the same time. */
  readonly onPress: () => void;
};

/** Gives each command a value by which it is known when others come and go. */
export function asOptions(commands: readonly Command[]): (Command & {value: string})[] {
  const counts = new Map<string, number>();
  return commands.map(command => {
    const name = `${command.label}\n${command.description ?? ''}`;
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return {...command, value: `${count} ${name}`};
  });
}

/** A command for each page of the router round this component, if there is one. */
export function useRouteCommands(isWanted: boolean): Command[] {
  const router = useRouteList();
  const found = useMemo(() => (isWanted && router?.list()) || [], [router, isWanted]);
  const [loaded, setLoaded] = useState<readonly RouteEntry[] | {readonly error: unknown}>([]);
  useEffect(() => {
    if (found instanceof Promise) found.then(setLoaded, error => setLoaded({error}));
  }, [found]);
  const routes = found instanceof Promise ? loaded : found;
  return useMemo(() => {
    if ('error' in routes) throw routes.error;
    return routes.map(({href, label}) => ({
      label,
      description: href,
      onPress: () => router?.open(href),
    }));
  }, [routes, router]);
}
