import type {Socket} from 'node:net';
import type {Connection as Client} from 'ssh2';
import type {Identity} from './auth/judgement.js';
import {Login} from './auth/login.js';
import type {Policy} from './auth/policy.js';
import {Channels} from './channel/channels.js';
import {Link} from './channel/link.js';
import type {App, Ending, Visit} from './channel/visit.js';
import {errorFields, type Report} from './events.js';
import {type Limits, type Refusal, refusals, startDeadline} from './limits.js';
import type {Gate} from './net/gate.js';
import {hangUp, linger, sayGoodbye} from './net/hang-up.js';
import {InputMeter} from './net/input-meter.js';
import {watchForProxyHeader} from './net/proxy-protocol.js';
import {interceptPackets} from './ssh2-internals/packets.js';

export type ConnectionHost = {
  limits: Limits;
  policy: Policy;
  gate: Gate;
  /** Text that clients show before the login. */
  banner?: string;
  /** Bytes, in both directions together, after which the server asks for new keys. */
  bytesPerKey?: number;
  createApp(visit: Visit): App;
};

/** Before the login there is nothing to paste. */
const loginBytesPerSecond = 8192;
/** What small requests that are dear to serve count as, in bytes of input. */
const costs = {channel: 1024, keyExchange: 8192};
/** A read of this size may hold hundreds of packets, so other sockets go before the next. */
const largeRead = 4096;
/** Replies pile up for a client that sends requests and reads nothing. */
const mostUnreadBytes = 1024 * 1024;
/** As RFC 4253 recommends, in section 9. Some clients never ask for new keys themselves. */
const defaultBytesPerKey = 2 ** 30;

/** A client whose last channel has closed usually leaves by itself within this time. */
const lastLook = 100;

/** One socket, from its first byte to its last: its login, its clock and its allowance. */
export class Connection {
  readonly #socket: Socket;
  readonly #address: string;
  readonly #host: ConnectionHost;
  readonly #report: Report;
  #client: Client | undefined;
  #login: Login | undefined;
  #channels: Channels | undefined;
  #meter = new InputMeter(loginBytesPerSecond);
  #bytesAtLastExchange = 0;
  #timer: NodeJS.Timeout | undefined;
  /** Why it is closing, once it is. */
  #reason: string | undefined;
  #hasHungUp = false;
  #lastWords: string | undefined;

  /** ssh2 must have the socket already, since it pauses it until it is ready to read. */
  constructor(socket: Socket, address: string, host: ConnectionHost, report: Report) {
    this.#socket = socket;
    this.#address = address;
    this.#host = host;
    this.#report = report;
    this.#after(host.limits.loginTimeout, () => this.#refuse('loginTimeout'));
    watchForProxyHeader(socket, () => this.#refuseProxyHeader());
    socket.on('data', chunk => this.#onData(chunk.length));
    // ssh2 only ever closes its own half, and would wait for the client's for ever.
    socket.once('finish', () => this.#hangUp('closed'));
    socket.once('end', () => this.#hangUp('the client left'));
    socket.once('close', () => this.#onClose());
  }

  /** The client has sent its greeting. */
  attach(client: Client): void {
    this.#client = client;
    const onBroken = (error: unknown): void => this.#hangUp(errorFields(error).message);
    client.on('error', onBroken);
    client.on('rekey', () => {
      this.#bytesAtLastExchange = this.#bytesMoved;
      this.#charge(costs.keyExchange);
    });
    const pass = interceptPackets(client, payload => {
      this.#login?.take(payload);
      return this.#login !== undefined;
    });
    this.#login = new Login({
      client,
      pass,
      banner: this.#host.banner,
      address: this.#address,
      policy: this.#host.policy,
      attempts: this.#host.limits.authAttempts,
      report: this.#report,
      onLogin: identity => this.#onLogin(client, identity),
      onTooManyAttempts: () => this.#refuse('authAttempts'),
      onBroken,
    });
  }

  /** Lets running visits go on, starts no more, and closes after the last. */
  drain(message: string): void {
    this.#lastWords = message;
    if (this.#channels?.count) this.#resetClock();
    else this.#hangUp('shutdown');
  }

  /** Ends every visit in good order, then the connection. */
  close(ending: Ending): void {
    if (this.#reason) return;
    this.#reason = ending.reason;
    const visits = [...(this.#channels?.visits ?? [])];
    for (const visit of visits) visit.end(ending);
    // A client that is told to disconnect drops the output that it has not shown yet.
    if (visits.length > 0) this.#after(linger, () => this.#hangUp(ending.reason));
    else this.#hangUp(ending.reason, ending.message);
  }

  #onLogin(client: Client, identity: Identity): void {
    this.#login = undefined;
    if (this.#reason) return;
    this.#meter = new InputMeter(this.#host.limits.inputBytesPerSecond);
    this.#channels = new Channels({
      ...this.#host,
      client,
      identity,
      report: this.#report,
      objection: () => {
        this.#charge(costs.channel);
        return this.#reason ? 'The connection is closing.' : this.#lastWords;
      },
      onChange: () => this.#resetClock(),
      onVisitEnd: () => this.#resetClock(),
    });
    this.#resetClock();
  }

  /** A visit has a clock of its own. This one runs while there is none. */
  #resetClock(): void {
    const channels = this.#channels;
    if (!channels || this.#hasHungUp) return;
    const reason = this.#reason;
    if (reason) {
      if (channels.count === 0) this.#after(lastLook, () => this.#hangUp(reason));
      return;
    }
    const isFinished = channels.count === 0 && (channels.hasShownTerminal || this.#lastWords);
    if (channels.hasLiveVisit) clearTimeout(this.#timer);
    else if (isFinished) this.#after(linger, () => this.#hangUp('finished'));
    else this.#after(this.#host.limits.idleTimeout, () => this.#refuse('idleTimeout'));
  }

  #after(delay: number, expire: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = startDeadline(delay, expire);
  }

  get #bytesMoved(): number {
    return this.#socket.bytesRead + this.#socket.bytesWritten;
  }

  /** Output is noticed here too, since a client acknowledges what it reads. */
  #renewWornKeys(): void {
    const {bytesPerKey = defaultBytesPerKey} = this.#host;
    if (this.#bytesMoved - this.#bytesAtLastExchange >= bytesPerKey) this.#client?.rekey();
  }

  #onData(bytes: number): void {
    if (this.#channels) this.#renewWornKeys();
    const socket = this.#socket;
    const resume = (): void => void socket.resume();
    if (!this.#charge(bytes - Link.takeCredit(this.#client))) socket.pause();
    else if (socket.writableLength > mostUnreadBytes) socket.pause().once('drain', resume);
    else if (bytes >= largeRead) {
      socket.pause();
      setImmediate(resume);
    }
  }

  #charge(bytes: number): boolean {
    const backlog = this.#channels?.backlog ?? 0;
    if (this.#meter.take(bytes) && backlog <= this.#meter.burst) return true;
    this.#refuse('inputBytesPerSecond');
    return false;
  }

  #refuse(limit: Refusal): void {
    if (this.#reason) return;
    this.#report('refusal', {reason: limit});
    this.close({reason: limit, status: 1, message: refusals[limit]});
  }

  #refuseProxyHeader(): void {
    const message =
      'A PROXY header came where none is expected. If this address is your load balancer, name ' +
      'it with --proxy or the option "proxies".';
    this.#report('refusal', {reason: 'proxy', message});
    this.#hangUp('proxy');
  }

  #hangUp(reason: string, message?: string): void {
    if (this.#hasHungUp) return;
    this.#hasHungUp = true;
    this.#reason ??= reason;
    this.#login?.close();
    clearTimeout(this.#timer);
    for (const visit of this.#channels?.visits ?? []) visit.drop(this.#reason);
    if (this.#client) sayGoodbye(this.#client, message);
    hangUp(this.#socket);
  }

  /** When a connection drops, this is the only event: its channels say nothing. */
  #onClose(): void {
    this.#hangUp('the connection dropped');
    this.#report('disconnect', {reason: this.#reason});
  }
}
