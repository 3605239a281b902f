import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {resolve} from 'node:path';
import {FolderWatcher} from '../../compile/dev/folder-watcher.js';
import {ModuleRunner} from '../../compile/module-runner.js';
import {appFrom} from '../../compile/open-app.js';
import {findRoutesFolder, type Scan, scanRoutes} from '../../compile/scan-routes.js';
import {loadConfig} from '../../config/load-config.js';
import {isAccessFile} from '../../router/api/api-table.js';
import {defineCommand, type FlagValues} from '../command.js';
import {describeError} from '../describe-error.js';
import {describeRoutes, formatRoutes} from '../routes/describe-routes.js';
import {writeRouteTypes} from '../routes/route-types.js';

const flags = {
  json: {type: 'boolean', description: 'Print JSON instead of a table'},
  watch: {type: 'boolean', short: 'w', description: 'Repeat whenever the routes change'},
  after: {type: 'string', short: 'a', value: 'command', description: 'Run a command each time'},
} as const;

type Options = FlagValues<typeof flags>;

export const routes = defineCommand({
  summary: 'Print the routes, and write their types',
  flags,
  async run({flags: options}) {
    const root = process.cwd();
    const {routesDir} = await loadConfig(root, new ModuleRunner());
    const folder = findRoutesFolder(root, routesDir);
    if (!options.watch) return report(root, scanRoutes(root, folder), options);
    watchRoutes(root, folder, options);
    return new Promise(() => {});
  },
});

async function report(root: string, scan: Scan, {json, after}: Options): Promise<number> {
  const runner = new ModuleRunner();
  const app = appFrom(root, scan, runner);
  const access = new Map<string, readonly string[]>();
  for (const file of app.api.files.filter(isAccessFile)) {
    access.set(file, (await runner.compile(resolve(root, file))).exports);
  }
  const described = describeRoutes(app, access);
  writeRouteTypes(root, app.routes);
  console.log(json ? JSON.stringify(described, undefined, 2) : formatRoutes(described));
  if (after === undefined) return 0;
  // With --json, stdout holds nothing else.
  const child = spawn(after, {shell: true, stdio: ['inherit', json ? 2 : 1, 2]});
  const [status] = await once(child, 'close');
  return status ?? 1;
}

function watchRoutes(root: string, folder: string, options: Options): void {
  let reported: string | undefined;
  const watcher = new FolderWatcher(async () => {
    try {
      const scan = scanRoutes(root, folder);
      watcher.reset(scan.folders);
      const listing = JSON.stringify([scan.routes, scan.api]);
      if (listing === reported) return;
      reported = listing;
      await report(root, scan, options);
    } catch (error) {
      console.error(describeError(error));
    }
  });
  watcher.schedule(0);
}
