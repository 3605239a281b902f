import {isDeepStrictEqual} from 'node:util';
import {createElement, type ReactNode} from 'react';
import {type App, defaultExport, loadShared, type Metadata} from '../app.js';
import {AppError, toError} from '../app-error.js';
import {isMarkdown} from '../table/file-names.js';
import {nearestWith} from '../table/route-table.js';
import {MarkdownRoute, viewOf} from '../view/markdown-route.js';
import {Outlet} from '../view/outlet.js';
import {asContent, componentFor, isAsync, isComponent} from '../view/route-component.js';
import {BuiltInScreen} from '../view/screens.js';
import type {Layer, Slot} from './view.js';

export type Loader = {
  readonly app: App | undefined;
  readonly language: string | undefined;
  /** Runs the user's code on behalf of this visitor. */
  run<Result>(task: () => Result): Result;
};

type Loaded = Pick<Layer, 'content' | 'title'>;

/** Loads a slot's file and makes its element. An async page runs here, once, outside React. */
export async function loadContent(loader: Loader, slot: Slot, depth: number): Promise<Loaded> {
  if (!slot.file) return {content: createElement(BuiltInScreen, {slot})};
  const children = createElement(Outlet, {depth: depth + 1});
  const props = slot.kind === 'layout' ? {...slot.props, children} : slot.props;
  return loadFile(loader, slot.file, props, slot.kind === 'page');
}

/** The element of the nearest loading.tsx, if there is one. */
export async function loadFallback(loader: Loader, {kind, folder}: Slot): Promise<ReactNode> {
  if (kind !== 'page' && kind !== 'layout') return undefined;
  const found = nearestWith('loading', kind === 'page' ? folder : folder?.parent, loader.language);
  return found && (await loadFile(loader, found.file, {}, false)).content;
}

/** Whether a layer on screen can stay just as it is. */
export function isReusable(layer: Layer | undefined, slot: Slot): layer is Layer {
  return (
    slot.kind === 'layout' &&
    layer?.file === slot.file &&
    isDeepStrictEqual(layer?.props, slot.props)
  );
}

async function loadFile(
  {app, run}: Loader,
  file: string,
  props: Slot['props'],
  isPage: boolean,
): Promise<Loaded> {
  const module = app ? await loadShared(app, file) : {};
  const exported = defaultExport(module, file, 'a component');
  if (!isComponent(exported)) {
    throw new AppError(`${file}: the default export must be a component: () => <Text>…</Text>.`);
  }
  const title = (module.metadata as Metadata | undefined)?.title?.toString();
  if (isAsync(exported)) {
    const result = await run(() => exported(props)).catch(error => explainHookCall(error, file));
    return {title, content: asContent(result)};
  }
  const Component = componentFor(exported);
  const content = isMarkdown(file)
    ? createElement(MarkdownRoute, {
        Component,
        props,
        file,
        View: isPage ? viewOf(exported) : undefined,
      })
    : createElement(Component, props);
  return {title, content};
}

// React's words for it, which vary by its mode and name neither the file nor this cause.
const hookOutsideRender = /^Invalid hook call|React error #321|null \(reading 'use[A-Z]/;

function explainHookCall(error: unknown, file: string): never {
  if (!hookOutsideRender.test(toError(error).message)) throw error;
  throw new AppError(
    `${file} is async, so it cannot call hooks. Call them in a component that it returns.`,
  );
}
