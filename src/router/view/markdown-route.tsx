import {type ReactNode, useRef} from 'react';
import {type ScrollView, type ScrollViewHandle, useInput} from '../../index.js';
import type {View} from '../navigation/view.js';
import {isIndex, parseFileName} from '../table/file-names.js';
import {isExternal, resolveUrl} from '../url.js';
import {useRouting} from './context.js';
import type {RouteComponent} from './route-component.js';

type Props = {
  Component: RouteComponent;
  props: Readonly<Record<string, unknown>>;
  file: string;
  /** What a page scrolls in. A layout has none. */
  View: typeof ScrollView | undefined;
};

/** The compiler hangs it on each Markdown file's component. */
export const viewOf = (exported: object): Props['View'] =>
  (exported as {ScrollView?: typeof ScrollView}).ScrollView;

/** A Markdown or MDX file as a route: its links navigate, and a long page scrolls. */
export function MarkdownRoute({Component, props, file, View}: Props): ReactNode {
  const {navigator, view} = useRouting('A Markdown page');
  const follow = (href: string): void => {
    const path = pathOfLink(href, file, view);
    if (path !== undefined) navigator.push(path);
  };
  const content = <Component {...props} onLinkPress={follow} />;
  return View ? <Reader View={View}>{content}</Reader> : content;
}

/** The paging keys scroll it wherever focus is, since a page of prose may have nothing to focus. */
function Reader({View, children}: {View: typeof ScrollView; children: ReactNode}): ReactNode {
  const view = useRef<ScrollViewHandle>(null);
  useInput((_, {pageUp, pageDown, home, end}) => {
    if (home || end) view.current?.scrollTo(end ? Infinity : 0);
    if (pageUp || pageDown) view.current?.scrollBy((pageUp ? -1 : 1) * view.current.metrics.height);
  });
  return (
    <View ref={view} findable>
      {children}
    </View>
  );
}

function pathOfLink(href: string, file: string, {app, history}: View): string | undefined {
  if (isExternal(href)) return undefined;
  if (href.startsWith('#')) {
    // `#/about` is how a hash router spells a path. Anything else is an anchor.
    const {segments} = resolveUrl(href.slice(1), history.current.location);
    return href !== '#' && app?.routes.match(segments) ? href.slice(1) : undefined;
  }
  const [, folder = '', name = '', rest = ''] =
    /^([^?#]*\/)?([^/?#]+\.mdx?)([?#].*)?$/i.exec(href) ?? [];
  if (!name) return href;
  // A link to a file starts from this file's folder, as it does on disk.
  const up =
    href.startsWith('/') || segmentOf(file.slice(file.lastIndexOf('/') + 1)) === '.' ? '' : '../';
  return up + folder + segmentOf(name) + rest;
}

function segmentOf(fileName: string): string {
  const stem = parseFileName(fileName)?.stem ?? '';
  return isIndex(stem) ? '.' : stem;
}
