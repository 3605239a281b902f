import {ModuleRunner} from '../compile/module-runner.js';
import {openApp} from '../compile/open-app.js';
import type {Config} from '../config/config.js';
import {loadConfig} from '../config/load-config.js';
import type {App} from '../router/app.js';
import type {Themed} from './assemble.js';
import type {LoadedApp} from './command.js';

/** The app in a project's folder, compiled in memory. */
export async function loadApp(root: string, {isPinned = false} = {}): Promise<LoadedApp> {
  const open = isPinned ? (await import('./pinned-app.js')).openPinned : openLazily;
  const {app, config} = await open(root);
  const {assemble} = await import('./assemble.js');
  return assemble(app, config, await loadTheme(config));
}

async function openLazily(root: string): Promise<{app: App; config: Config}> {
  const runner = new ModuleRunner();
  const config = await loadConfig(root, runner);
  return {app: openApp(root, config.routesDir, runner), config};
}

export async function loadTheme({theme}: Config): Promise<Themed> {
  return theme && (await import('../ui/theme/theme-provider.js')).ThemeProvider;
}
