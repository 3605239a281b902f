import cluster from 'node:cluster';
import {createServer, type Socket} from 'node:net';
import {errorFields, type Report} from '../../ssh/events.js';
import {loadHostKey} from '../../ssh/keys/host-key.js';
import {resolveLimits} from '../../ssh/limits.js';
import {LocalGate} from '../../ssh/net/gate.js';
import {listen} from '../../ssh/net/listen.js';
import {startWorkers} from './cluster/primary.js';
import {joinPrimary} from './cluster/worker.js';
import {createServerHandle} from './handle.js';
import {type Host, startHost} from './host.js';
import {createLog} from './log.js';
import {Metrics, type MetricsServer, type Status, serveMetrics} from './metrics.js';
import {defaults, type RenderSession, type ServeOptions, type Server} from './options.js';
import {MemoryLink} from './shared/memory-link.js';
import {closeOnSignals, failIfSignalled} from './signals.js';

export async function start(render: RenderSession, options: ServeOptions): Promise<Server> {
  const isWorker = (options.workers ?? 1) > 1 && cluster.isWorker;
  const server = await (isWorker ? joinPrimary : listenAndServe)(render, options);
  if (options.handleSignals ?? true) {
    closeOnSignals(server, options.gracePeriod ?? defaults.gracePeriod);
  }
  return server;
}

/** The process that owns the ports, the counts and the log. */
async function listenAndServe(render: RenderSession, options: ServeOptions): Promise<Server> {
  const log = createLog(options.log);
  const metrics = new Metrics();
  const report: Report = (event, fields) => {
    metrics.record(event, fields);
    log(event, fields);
  };
  const hostKey = await loadHostKey(options.hostKey ?? defaults.hostKey, report);
  const gate = new LocalGate(resolveLimits(options.limits));

  let host: Host | undefined;
  let metricsServer: MetricsServer | undefined;
  const early: Socket[] = [];
  // A socket stays unread here, so that it can be passed whole to a worker.
  const listener = createServer({pauseOnConnect: true}, socket => {
    if (host) host.accept(socket);
    else early.push(socket.on('error', () => {}));
  });
  const getStatus = (): Status => ({
    isHealthy: listener.listening && Boolean(host?.workers),
    connections: gate.count('connection'),
    sessions: gate.count('session'),
    workers: host?.workers ?? 0,
  });

  const address = options.host ?? defaults.host;
  const port = await listen(listener, address, options.port ?? defaults.port);
  // Such as running out of file descriptors, which passes.
  listener.on('error', error => report('error', errorFields(error)));
  try {
    if (options.metrics) metricsServer = await serveMetrics(options.metrics, metrics, getStatus);
    const facts = {
      port,
      host: address,
      fingerprint: hostKey.fingerprint,
      metricsPort: metricsServer?.port,
    };
    const parts = {options, hostKey, gate, report};
    const started =
      (options.workers ?? 1) > 1
        ? await startWorkers(parts, facts)
        : await startHost(render, parts, new MemoryLink());
    host = started;
    report('listening', facts);
    for (const socket of early.splice(0)) if (!socket.destroyed) started.accept(socket);

    return createServerHandle(facts, started, {
      onClosing(gracePeriod) {
        // Both ports are free at once, for the server that replaces this one.
        listener.close();
        metricsServer?.close();
        report('stopping', {sessions: gate.count('session'), gracePeriod});
      },
      onClosed(ending) {
        if (ending === 'lossy') failIfSignalled();
        report('stopped');
      },
    });
  } catch (error) {
    listener.close();
    metricsServer?.close();
    for (const socket of early) socket.destroy();
    throw error;
  }
}
