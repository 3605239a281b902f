import type {Socket} from 'node:net';
import {createTransport, type TransportParts} from './create-transport.js';
import {containFaults} from './faults.js';
import type {RenderSession} from './options.js';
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
