import cluster from 'node:cluster';
import {errorFields} from '../../../ssh/events.js';
import {hostKeyFrom} from '../../../ssh/keys/host-key.js';
import {createServerHandle} from '../handle.js';
import {type HostParts, startHost} from '../host.js';
import {createLog} from '../log.js';
import {defaults, type RenderSession, type ServeOptions, type Server} from '../options.js';
import type {Link} from '../shared/link.js';
import {PrimaryLine} from './primary-line.js';

const helloTimeout = 30_000;

function linkThrough(line: PrimaryLine): Link {
  return {
    async open(replica) {
      line.on('entry', ({key, entry}) => replica.onEntry(key, entry));
      line.on('gossip', ({gossip}) => replica.onGossip(gossip));
      for (const [key, entry] of await line.call('entries')) replica.onEntry(key, entry);
    },
    write: write => line.call('write', write),
    awaitTurn: turn => line.call('awaitTurn', turn),
    gossip: gossip => void line.tell('gossip', gossip),
    async close() {},
  };
}

function greet(line: PrimaryLine): ReturnType<typeof line.call<'hello'>> {
  return new Promise((resolve, reject) => {
    const message =
      'This process is a worker of another cluster, so leave out the option "workers".';
    const timer = setTimeout(() => reject(new Error(message)), helloTimeout);
    void line
      .call('hello')
      .then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

/** Serves the sockets that the primary process hands over, and ends the process on closing. */
export async function joinPrimary(render: RenderSession, options: ServeOptions): Promise<Server> {
  const line = new PrimaryLine();
  const {facts, hostKey} = await greet(line);
  const ownLog = createLog(options.log);
  const parts: HostParts = {
    options,
    hostKey: hostKeyFrom(hostKey, options.hostKey ?? defaults.hostKey),
    gate: {
      enter: (place, address) => line.call('enter', place, address),
      leave: (place, address) => void line.tell('leave', place, address),
    },
    report(event, fields = {}) {
      if (process.connected) void line.tell('report', event, fields);
      else ownLog(event, {...fields, worker: process.pid});
    },
  };
  // The primary reports a failure once, for all workers, and ends them.
  const host = await startHost(render, parts, linkThrough(line)).catch(
    error => new Promise<never>(() => line.tell('failed', errorFields(error).message)),
  );

  const server = createServerHandle(facts, host, {
    onClosing: () => void line.tell('draining'),
    onClosed(ending) {
      // The status is how the primary learns of it.
      if (ending === 'lossy') process.exitCode ||= 1;
      // Messages keep their order, so once this one is out the log is complete.
      void line.tell('draining').then(() => setImmediate(() => process.exit()));
    },
  });
  line.on('ping', () => void line.tell('pong'));
  line.on('socket', (_message, socket) => socket && host.accept(socket.pause()));
  line.on('close', ({gracePeriod}) => void server.close({gracePeriod}));
  // If the primary is killed, Node would end this process before it had restored any terminal.
  if (cluster.worker) cluster.worker.exitedAfterDisconnect = true;
  process.once('disconnect', () => void server.close());
  await line.tell('ready');
  return server;
}
