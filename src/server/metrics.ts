import {createServer} from 'node:http';
import type {EventFields, EventName} from '../../ssh/events.js';
import {listen} from '../../ssh/net/listen.js';

/** The server as it is now. */
export type Status = {isHealthy: boolean; connections: number; sessions: number; workers: number};

const counters: Partial<Record<EventName, [name: string, help: string]>> = {
  connect: ['connections_accepted_total', 'Connections accepted.'],
  login: ['logins_total', 'Successful logins.'],
  'login-failure': ['login_failures_total', 'Keys, passwords and answers refused.'],
  'session-start': ['sessions_started_total', 'Sessions started.'],
  error: ['errors_total', 'Errors of the app or an auth callback, and losses of shared state.'],
  'worker-stall': ['worker_stalls_total', 'Workers that were killed for not answering.'],
  'worker-exit': ['worker_exits_total', 'Workers that ended and were replaced.'],
  'redis-down': ['redis_outages_total', 'Times that a connection to Redis was lost.'],
};

/**
 * Dashboards use these, so they stay. But parsers drop a counter's `_total`, and then find a gauge
 * and a counter under one name.
 */
const formerNames: Record<string, string | undefined> = {
  sessions_open: 'sessions',
  sessions_started_total: 'sessions_total',
  connections_open: 'connections',
  connections_accepted_total: 'connections_total',
};

function family(name: string, help: string, samples: [labels: string, value: number][]): string {
  const type = name.endsWith('_total') ? 'counter' : 'gauge';
  const lines = samples.map(([labels, value]) => `platen_${name}${labels} ${value}\n`);
  const text = `# HELP platen_${name} ${help}\n# TYPE platen_${name} ${type}\n${lines.join('')}`;
  const former = formerNames[name];
  return former ? text + family(former, `The same as platen_${name}.`, samples) : text;
}

/** Counts the events of the log, so that the two always agree. */
export class Metrics {
  readonly #events = new Map<EventName, number>();
  /** By reason. The reasons are a fixed set, never a visitor's text. */
  readonly #refusals = new Map<string, number>();

  record(event: EventName, fields: EventFields = {}): void {
    this.#events.set(event, (this.#events.get(event) ?? 0) + 1);
    if (event !== 'refusal') return;
    const labels = `{reason="${fields.reason}"}`;
    this.#refusals.set(labels, (this.#refusals.get(labels) ?? 0) + 1);
  }

  /** In Prometheus's text format. */
  format({connections, sessions, workers}: Status): string {
    const counted = Object.entries(counters).map(([event, [name, help]]) =>
      family(name, help, [['', this.#events.get(event as EventName) ?? 0]]),
    );
    return [
      family('sessions_open', 'Sessions open now.', [['', sessions]]),
      family('connections_open', 'Connections open now.', [['', connections]]),
      family('workers', 'Processes that take visitors now.', [['', workers]]),
      family('refusals_total', 'Refusals, by limit or kind of request.', [...this.#refusals]),
      ...counted,
    ].join('');
  }
}

export type MetricsServer = {port: number; close(): void};

export async function serveMetrics(
  {port, host = '127.0.0.1'}: {port: number; host?: string},
  metrics: Metrics,
  getStatus: () => Status,
): Promise<MetricsServer> {
  function answer(path: string): [code: number, body: string] {
    const status = getStatus();
    if (path === '/metrics') return [200, metrics.format(status)];
    if (path === '/health') return status.isHealthy ? [200, 'ok\n'] : [503, 'not accepting\n'];
    return [404, 'Try /health or /metrics.\n'];
  }

  const server = createServer(({url = ''}, response) => {
    const [code, body] = answer(url.split('?')[0]);
    response
      .writeHead(code, {'content-type': 'text/plain; version=0.0.4; charset=utf-8'})
      .end(body);
  });
  return {
    port: await listen(server, host, port),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
