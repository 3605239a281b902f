import {existsSync} from 'node:fs';
import {join} from 'node:path';
import type {ReactNode} from 'react';
import {FolderWatcher} from '../../compile/dev/folder-watcher.js';
import {LiveApp} from '../../compile/dev/live-app.js';
import {ModuleRunner} from '../../compile/module-runner.js';
import {readSource} from '../../compile/read-source.js';
import {findRoutesFolder} from '../../compile/scan-routes.js';
import type {Config} from '../../config/config.js';
import {findConfig, loadConfig} from '../../config/load-config.js';
import {assemble} from '../assemble.js';
import type {FlagValues} from '../command.js';
import {loadTheme} from '../load-app.js';
import {routeTypesPath, writeRouteTypes} from '../routes/route-types.js';
import {type LocalOptions, runLocally} from '../run-locally.js';
import {type screenFlags, withScreen} from '../screen-flags.js';
import {ErrorOverlay} from './error-overlay.js';
import {Problem} from './problem.js';

/** Runs an app with Fast Refresh. A new config mounts it afresh, on the same page. */
export async function develop(
  root: string,
  firstUrl: string,
  flags: FlagValues<typeof screenFlags>,
): Promise<number> {
  const problem = new Problem();
  process.on('uncaughtException', problem.report);
  let url = firstUrl;
  let config = await loadConfig(root, new ModuleRunner());
  let restart = new AbortController();
  watchConfig(root, problem, next => {
    config = next;
    restart.abort();
  });

  for (;;) {
    const app = new LiveApp(root, findRoutesFolder(root, config.routesDir));
    app.onProblem = problem.reportFiles;
    app.subscribe(() => {
      if (existsSync(routeTypesPath(root, app.routes))) writeRouteTypes(root, app.routes);
    });
    const onRouteChange = (next: string): void => {
      url = next;
    };
    const loaded = withScreen(
      assemble(app, config, await loadTheme(config), {onRouteChange, onError: problem.report}),
      flags,
    );
    const run = (children: ReactNode, onCrash?: LocalOptions['onCrash']): Promise<number> => {
      const element = <ErrorOverlay problem={problem}>{children}</ErrorOverlay>;
      const options = {onHandlerError: problem.report, signal: restart.signal, onCrash};
      return runLocally({...loaded, element}, url, options);
    };
    // No boundary catches a throw from painting, so the overlay stands alone until the next save.
    const status = await run(loaded.element, error => {
      problem.report(error);
      app.subscribe(() => restart.abort());
      return run(null);
    });
    app.close();
    if (!restart.signal.aborted) return status;
    restart = new AbortController();
  }
}

function watchConfig(root: string, problem: Problem, onChange: (config: Config) => void): void {
  const read = (): string | undefined => {
    const file = findConfig(root);
    return file && readSource(join(root, file));
  };
  let known = read();
  const watcher = new FolderWatcher(async () => {
    try {
      if (read() === known) return;
      known = read();
      const config = await loadConfig(root, new ModuleRunner());
      findRoutesFolder(root, config.routesDir);
      problem.clear();
      onChange(config);
    } catch (error) {
      problem.reportFiles(error);
    }
  });
  watcher.add(root);
}
