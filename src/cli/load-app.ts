import {ModuleRunner} from '../compile/module-runner.js';
import {openApp} from '../compile/open-app.js';
import type {Config} from '../config/config.js';
import {loadConfig} from '../config/load-config.js';
import type {Themed} from './assemble.js';
import type {LoadedApp} from './command.js';

/** The app in a project's folder, compiled in memory as its pages are visited. */
export async function loadApp(root: string): Promise<LoadedApp> {
  const runner = new ModuleRunner();
  const config = await loadConfig(root, runner);
  const app = openApp(root, config.routesDir, runner);
  const {assemble} = await import('./assemble.js');
  return assemble(app, config, await loadTheme(config));
}

export async function loadTheme({theme}: Config): Promise<Themed> {
  return theme && (await import('../ui/theme/theme-provider.js')).ThemeProvider;
}
