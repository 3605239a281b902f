// An app as it was when the server started, so that a deploy in its folder cannot mix versions.
import cluster from 'node:cluster';
import {resolve} from 'node:path';
import {checkExports} from '../compile/check-exports.js';
import {compileAll} from '../compile/compile-all.js';
import {findHelpers} from '../compile/find-helpers.js';
import {type Compiled, ModuleRunner} from '../compile/module-runner.js';
import {appFrom, pinApp} from '../compile/open-app.js';
import {findRoutesFolder, type Scan, scanRoutes} from '../compile/scan-routes.js';
import type {Config} from '../config/config.js';
import {findConfig, loadConfig} from '../config/load-config.js';
import {type App, filesOf} from '../router/app.js';
import {allMetadata, type MetadataTable, metadataIn} from '../router/metadata-table.js';

/** All that was read from the project's folder. `configFile` is empty if there is none. */
type Snapshot = {configFile: string; scan: Scan; compiled: Compiled; metadata: MetadataTable};

type Opened = {snapshot: Snapshot; config: Config; runner: ModuleRunner};

/** Holds the id of the process that has the snapshot. Its workers inherit it. */
const holderVariable = 'PLATEN_PRIMARY_PID';
const messageKey = 'platenSnapshot';

export async function openPinned(root: string): Promise<{app: App; config: Config}> {
  const isOurWorker = cluster.isWorker && process.env[holderVariable] === String(process.ppid);
  const {snapshot, config, runner} = await (isOurWorker ? openFromPrimary : openFromDisk)(root);
  const {scan, metadata} = snapshot;
  const app: App = {...appFrom(root, scan, runner), metadata: file => metadataIn(metadata, file)};
  return {app: pinApp(root, app), config};
}

async function openFromDisk(root: string): Promise<Opened> {
  const compiled: Compiled = {modules: {}, realPaths: {}};
  const runner = new ModuleRunner(undefined, compiled);
  const configFile = findConfig(root) ?? '';
  const config = await loadConfig(root, runner, configFile);
  const scan = scanRoutes(root, findRoutesFolder(root, config.routesDir));
  const app = appFrom(root, scan, runner);
  const paths = [configFile, ...filesOf(app)].filter(Boolean).map(file => resolve(root, file));
  Object.assign(compiled, await compileAll(runner, paths));
  await checkExports(root, app, runner, findHelpers(compiled));
  const snapshot = {configFile, scan, compiled, metadata: await allMetadata(app)};
  offerToWorkers(snapshot);
  return {snapshot, config, runner};
}

/** A worker that replaces another may start long after the files have changed. */
function offerToWorkers(snapshot: Snapshot): void {
  if (!cluster.isPrimary) return;
  process.env[holderVariable] = String(process.pid);
  cluster.on('message', (worker, message) => {
    if (message?.[messageKey]) worker.send({[messageKey]: snapshot}, () => {});
  });
}

async function openFromPrimary(root: string): Promise<Opened> {
  const snapshot = await new Promise<Snapshot>(resolve => {
    process.on('message', function receive(message: {[messageKey]?: Snapshot} | null): void {
      if (!message?.[messageKey]) return;
      process.off('message', receive);
      resolve(message[messageKey]);
    });
    process.send?.({[messageKey]: true});
  });
  const runner = new ModuleRunner(undefined, snapshot.compiled);
  return {snapshot, config: await loadConfig(root, runner, snapshot.configFile), runner};
}
