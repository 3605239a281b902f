import {randomBytes} from 'node:crypto';
import type {Socket} from 'node:net';
import ssh2, {type Server} from 'ssh2';
import {algorithms} from './algorithms.js';
import {Connection, type ConnectionHost} from './connection.js';
import {errorFields, type Report} from './events.js';
import type {HostKey} from './keys/host-key.js';
import {refusals, startDeadline} from './limits.js';
import {matchAddresses, normalizeAddress} from './net/address.js';
import {softwareName, turnAway} from './net/hang-up.js';
import {readProxyHeader} from './net/proxy-protocol.js';
import {thinProxyRefusals} from './net/thin-proxy-refusals.js';
import {socketOf, withoutSha1} from './ssh2-internals/connection.js';

export type TransportOptions = ConnectionHost & {
  hostKey: HostKey;
  /** The addresses that must send a PROXY header, and the only ones that may. */
  proxies: readonly string[];
  report: Report;
  /** Milliseconds between probes of a silent client. It is dropped when three go unanswered. */
  keepaliveInterval?: number;
};

const shutdown = {reason: 'shutdown', status: 1, message: 'The server is shutting down.'};

/** Past this many sockets that are only waiting to be closed, a refusal is no longer explained. */
const mostWaitingSockets = 512;

/**
 * Turns sockets into visits. It is handed its sockets, because ssh2's own listener shows nothing
 * of a client that stays silent, and because they may come from another process.
 */
export class Transport {
  readonly #options: TransportOptions;
  readonly #server: Server;
  readonly #isProxy: (address: string) => boolean;
  readonly #sockets = new Set<Socket>();
  readonly #connections = new Map<Socket, Connection>();
  #emptied: Promise<void> | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(options: TransportOptions) {
    this.#options = {...options, report: thinProxyRefusals(options.report)};
    this.#isProxy = matchAddresses(options.proxies);
    this.#server = new ssh2.Server({
      hostKeys: withoutSha1(options.hostKey.key).map(key => ({key})),
      algorithms,
      ident: softwareName,
      keepaliveInterval: options.keepaliveInterval ?? 30_000,
      keepaliveCountMax: 3,
    });
    this.#server.on('connection', client => {
      const connection = this.#connections.get(socketOf(client));
      if (connection) connection.attach(client);
      else client.on('error', () => {});
    });
  }

  accept(socket: Socket): void {
    this.#sockets.add(socket);
    // Every error is followed by `close`.
    socket.on('error', () => {});
    socket.once('close', () => {
      this.#sockets.delete(socket);
      if (this.#sockets.size === 0) this.#onEmpty?.();
    });
    // With Nagle's algorithm a frame would wait 40 ms for the acknowledgement of the last.
    socket.setNoDelay(true);
    const peer = normalizeAddress(socket.remoteAddress ?? '');
    this.#admit(socket, peer).catch(error => {
      this.#options.report('refusal', {
        address: peer,
        reason: 'proxy',
        message: errorFields(error).message,
      });
      socket.destroy();
    });
  }

  /** Gives visits `grace` milliseconds to end by themselves. A second call can shorten that. */
  async close(grace: number): Promise<void> {
    this.#emptied ??= new Promise(resolve => {
      this.#onEmpty = resolve;
    });
    if (this.#sockets.size === 0) return;
    const endVisits = (): void => {
      for (const connection of this.#connections.values()) connection.close(shutdown);
    };
    for (const socket of this.#sockets) {
      const connection = this.#connections.get(socket);
      if (connection) connection.drain(shutdown.message);
      else socket.destroy();
    }
    if (grace === 0) endVisits();
    const timer = startDeadline(grace, endVisits);
    await this.#emptied;
    clearTimeout(timer);
  }

  async #admit(socket: Socket, peer: string): Promise<void> {
    const {gate, report} = this.#options;
    const header = this.#isProxy(peer) ? await readProxyHeader(socket) : undefined;
    const address = header?.address ?? peer;
    if (socket.destroyed || !address || this.#emptied) return void socket.destroy();

    const refusal = await gate.enter('connection', address);
    if (refusal) {
      report('refusal', {address, reason: refusal});
      if (this.#sockets.size - this.#connections.size > mostWaitingSockets) socket.destroy();
      else turnAway(socket, refusals[refusal]);
    } else if (socket.destroyed || socket.readableEnded) {
      socket.destroy();
      gate.leave('connection', address);
    } else this.#connect(socket, address);
  }

  #connect(socket: Socket, address: string): void {
    const {gate, report} = this.#options;
    const connection = randomBytes(4).toString('hex');
    const reportHere: Report = (event, fields) => report(event, {connection, address, ...fields});
    reportHere('connect');
    this.#server.injectSocket(socket);
    this.#connections.set(socket, new Connection(socket, address, this.#options, reportHere));
    socket.once('close', () => {
      this.#connections.delete(socket);
      gate.leave('connection', address);
    });
  }
}
