import type {Socket} from 'node:net';
import {startDeadline} from '../../ssh/limits.js';
import {createTransport, type TransportParts} from './create-transport.js';
import {containFaults} from './faults.js';
import type {RenderSession} from './options.js';
import type {Link} from './shared/link.js';
import {RedisLink} from './shared/redis-link.js';
import {reportLoss} from './shared/report-loss.js';
import {Store} from './shared/store.js';
import {createVisitorApp} from './visitor-app.js';

/** Whether a host stored every update of shared state before it closed. */
export type Ending = 'clean' | 'lossy';

/** What takes the sockets that a server accepts: this process, or its workers. */
export type Host = {
  readonly workers: number;
  accept(socket: Socket): void;
  /** May be called again, to cut a grace period short. */
  close(gracePeriod: number): Promise<Ending>;
};

export type HostParts = TransportParts;

/** Runs visitors' apps in this process. `link` holds the shared state unless Redis does. */
export async function startHost(
  render: RenderSession,
  parts: HostParts,
  link: Link,
): Promise<Host> {
  const {options, report} = parts;
  const store = new Store(options.redis ? new RedisLink(options.redis, report) : link);
  const site = {render, options, store};
  const transport = await createTransport(parts, visit => createVisitorApp(visit, site));
  await store.open();

  function reportUnstored(): Ending {
    const unstored = store.state.unstored();
    for (const [key, count] of unstored) {
      const updates = count === 1 ? '1 update that was' : `${count} updates that were`;
      reportLoss(
        report,
        key,
        `loses ${updates} still waiting to be stored when the server closed.`,
      );
    }
    return unstored.length > 0 ? 'lossy' : 'clean';
  }

  const releaseFaults = containFaults(report);
  function onExit(): void {
    // The bytes that restore a terminal are written synchronously, so they survive `process.exit`.
    void transport.close(0);
    // Without Redis, no update was going to outlive the server.
    if (options.redis) reportUnstored();
  }
  process.once('exit', onExit);

  let endGrace = (): void => {};
  const graceOver = new Promise<void>(resolve => {
    endGrace = resolve;
  });
  async function closeStore(): Promise<Ending> {
    try {
      await store.close(graceOver);
      return reportUnstored();
    } finally {
      process.off('exit', onExit);
      releaseFaults();
    }
  }

  let closed: Promise<Ending> | undefined;
  return {
    workers: 1,
    accept: socket => transport.accept(socket),
    async close(gracePeriod) {
      const timer = startDeadline(gracePeriod, endGrace);
      await transport.close(gracePeriod);
      closed ??= closeStore();
      return closed.finally(() => clearTimeout(timer));
    },
  };
}
