import type {Socket} from 'node:net';
import {createPolicy} from '../../ssh/auth/policy.js';
import type {Report} from '../../ssh/events.js';
import type {HostKey} from '../../ssh/keys/host-key.js';
import {resolveLimits} from '../../ssh/limits.js';
import type {Gate} from '../../ssh/net/gate.js';
import {Transport} from '../../ssh/transport.js';
import {containFaults} from './faults.js';
import type {RenderSession, ServeOptions} from './options.js';
import type {Link} from './shared/link.js';
import {RedisLink} from './shared/redis-link.js';
import {Store} from './shared/store.js';
import {createVisitorApp} from './visitor-app.js';

/** What takes the sockets that a server accepts: this process, or its workers. */
export type Host = {
  readonly workers: number;
  accept(socket: Socket): void;
  close(gracePeriod: number): Promise<void>;
};

export type HostParts = {
  options: ServeOptions;
  hostKey: HostKey;
  gate: Gate;
  report: Report;
};

/** Runs visitors' apps in this process. `link` holds the shared state unless Redis does. */
export async function startHost(
  render: RenderSession,
  parts: HostParts,
  link: Link,
): Promise<Host> {
  const {options, hostKey, gate, report} = parts;
  const policy = await createPolicy(options.auth ?? 'open', report);
  const store = new Store(options.redis ? new RedisLink(options.redis, report) : link);
  const transport = new Transport({
    hostKey,
    policy,
    gate,
    report,
    limits: resolveLimits(options.limits),
    proxies: options.proxies ?? [],
    createApp: visit => createVisitorApp(visit, {render, options, store}),
  });
  await store.open();

  const releaseFaults = containFaults(report);
  // The bytes that restore a terminal are written synchronously, so they survive `process.exit`.
  const onExit = (): void => void transport.close(0);
  process.once('exit', onExit);

  let closed: Promise<void> | undefined;
  return {
    workers: 1,
    accept: socket => transport.accept(socket),
    async close(gracePeriod) {
      await transport.close(gracePeriod);
      closed ??= store.close().finally(() => {
        process.off('exit', onExit);
        releaseFaults();
      });
      await closed;
    },
  };
}
