import {randomBytes} from 'node:crypto';
import type {Connection, ServerChannel} from 'ssh2';
import type {Identity} from '../auth/judgement.js';
import {errorFields, type Report} from '../events.js';
import {type Limits, type Refusal, refusals, startDeadline} from '../limits.js';
import type {Gate} from '../net/gate.js';
import {forgetSentOutput} from '../ssh2-internals/channels.js';
import {TerminalInput} from './input.js';
import {TerminalOutput} from './output.js';
import type {Setup} from './requests.js';
import type {Size} from './size.js';

/** What runs in a visit. */
export type App = {
  start(): void;
  /** Calls `work`, which may reach the app's own code, on this visitor's behalf. */
  run(work: () => void): void;
  /** Called once, however the visit ends. What it writes is the visitor's last output. */
  stop(): void;
};

export type Ending = {
  /** For the log. */
  reason: string;
  status: number;
  /** For the visitor. */
  message?: string;
};

/** What a visit needs of its connection. */
export type VisitHost = {
  client: Connection;
  identity: Identity;
  limits: Limits;
  gate: Gate;
  report: Report;
  createApp(visit: Visit): App;
  onVisitEnd(): void;
};

/** A resize lays out and repaints everything, so a run of them is thinned out. */
const resizeInterval = 50;

/** One session: a channel with a shell or a command on it, and the app that it shows. */
export class Visit {
  readonly id = randomBytes(8).toString('hex');
  readonly identity: Identity;
  readonly setup: Setup;
  readonly input: TerminalInput;
  readonly output: TerminalOutput;
  readonly #host: VisitHost;
  readonly #channel: ServerChannel;
  readonly #idleTimer: NodeJS.Timeout | undefined;
  readonly #durationTimer: NodeJS.Timeout | undefined;
  #resizeTimer: NodeJS.Timeout | undefined;
  #wantedSize: Size;
  #app: App | undefined;
  #startedAt: number | undefined;
  #hasEnded = false;
  #lastLogged: {error: unknown} | undefined;
  #warnings: string[] | undefined;

  constructor(host: VisitHost, channel: ServerChannel, setup: Setup) {
    this.identity = host.identity;
    this.setup = setup;
    this.#host = host;
    this.#channel = channel;
    this.#wantedSize = setup.size;
    this.#idleTimer = startDeadline(host.limits.idleTimeout, () => this.refuse('idleTimeout'));
    this.#durationTimer = startDeadline(host.limits.sessionDuration, () =>
      this.refuse('sessionDuration'),
    );
    this.input = new TerminalInput(setup.hasTerminal, work => this.#run(work));
    this.output = new TerminalOutput(host.client, channel, setup.size, setup.hasTerminal);
    this.output.on('overflow', () => this.drop('the client stopped reading'));
    channel.on('error', () => this.drop('the channel failed'));
    channel.on('data', (chunk: Buffer) => {
      if (this.#hasEnded || !setup.hasTerminal) return;
      this.#idleTimer?.refresh();
      this.input.receive(chunk);
    });
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Starts the app, if there is room for it. */
  async begin(): Promise<void> {
    const {gate, report, createApp} = this.#host;
    const {user, address, fingerprint} = this.identity;
    const refusal = await gate.enter('session', address);
    if (refusal) return this.refuse(refusal);
    if (this.#hasEnded) return gate.leave('session', address);

    this.#startedAt = performance.now();
    const {env, size, hasTerminal: pty} = this.setup;
    report('session-start', {
      session: this.id,
      user,
      fingerprint,
      pty,
      terminal: env.TERM,
      ...size,
    });
    this.#app = createApp(this);
    this.#run(() => this.#app?.start());
  }

  resize(size: Size): void {
    this.#wantedSize = size;
    if (!this.#resizeTimer) this.#applySize();
  }

  /** Sends the last output, then the status, then the end: any other order loses one of them. */
  end({reason, status, message}: Ending): void {
    if (!this.#stop(reason, status)) return;
    const channel = this.#channel;
    const exit = (): void => {
      channel.exit(status);
      channel.end();
    };
    if (message && this.setup.hasTerminal) this.output.write(`${message}\n`);
    this.output.end(() => {
      if (!channel.writable) return;
      if (!message || this.setup.hasTerminal) return exit();
      forgetSentOutput(channel);
      channel.stderr.write(`${message}\n`, exit);
    });
  }

  refuse(limit: Refusal): void {
    if (this.#hasEnded) return;
    this.#host.report('refusal', {session: this.id, reason: limit});
    this.end({reason: limit, status: 1, message: refusals[limit]});
  }

  /** An error that goes on to end the visit is logged only once. */
  logError(error: unknown): void {
    if (this.#lastLogged && this.#lastLogged.error === error) return;
    this.#lastLogged = {error};
    this.#host.report('error', {session: this.id, ...errorFields(error)});
  }

  /** Each warning is logged once, or one visitor could fill the log. */
  warn(message: string): void {
    if (this.#warnings?.includes(message)) return;
    this.#warnings = [...(this.#warnings ?? []), message];
    this.#host.report('warning', {session: this.id, message});
  }

  /** The stack is for the log alone. The visitor gets an id to quote. */
  fail(error: unknown): void {
    this.logError(error);
    this.end({reason: 'error', status: 1, message: `Something went wrong (session ${this.id}).`});
  }

  /** Ends a visit whose client can no longer be told anything. */
  drop(reason: string): void {
    this.output.abandon();
    this.#stop(reason, undefined);
    this.#channel.close();
  }

  #stop(reason: string, status: number | undefined): boolean {
    if (this.#hasEnded) return false;
    this.#hasEnded = true;
    clearTimeout(this.#idleTimer);
    clearTimeout(this.#durationTimer);
    clearTimeout(this.#resizeTimer);
    this.input.discard();
    this.#run(() => this.#app?.stop());
    this.#app = undefined;
    this.#host.onVisitEnd();
    if (this.#startedAt === undefined) return true;

    const milliseconds = Math.round(performance.now() - this.#startedAt);
    this.#host.gate.leave('session', this.identity.address);
    this.#host.report('session-end', {session: this.id, reason, status, milliseconds});
    return true;
  }

  /** A throw that reached ssh2 would drop the connection and leave the terminal as it is. */
  #run(work: () => void): void {
    try {
      if (this.#app) this.#app.run(work);
      else work();
    } catch (error) {
      this.fail(error);
    }
  }

  #applySize(): void {
    this.#resizeTimer = undefined;
    const {output} = this;
    const {columns, rows} = this.#wantedSize;
    if (this.#hasEnded || (columns === output.columns && rows === output.rows)) return;
    Object.assign(output, {columns, rows});
    this.#run(() => output.emit('resize'));
    if (!this.#hasEnded) this.#resizeTimer = setTimeout(() => this.#applySize(), resizeInterval);
  }
}
