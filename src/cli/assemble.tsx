import type {ComponentType} from 'react';
import type {Config} from '../config/config.js';
import type {App} from '../router/app.js';
import {type RouterOptions, RouterRoot} from '../router/view/router-root.js';
import type {ThemeProviderProps} from '../ui/theme/theme-provider.js';
import type {LoadedApp} from './command.js';

/** Passed in, so that an app with no theme neither loads nor bundles it. */
export type Themed = ComponentType<ThemeProviderProps> | undefined;

/** Puts an app's pages and its config together, in the same way for every command. */
export function assemble(
  app: App,
  config: Config,
  Provider: Themed,
  options: RouterOptions = {},
): LoadedApp {
  const {fullscreen = true, breakpoints, focusWrap, wheelStep, theme} = config;
  const router = <RouterRoot source={() => app} {...options} />;
  const element = Provider ? <Provider theme={theme}>{router}</Provider> : router;
  return {config, element, renderOptions: {fullscreen, breakpoints, focusWrap, wheelStep}};
}
