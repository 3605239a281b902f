import type {Session} from 'ssh2';
import {type Refusal, refusals} from '../limits.js';
import {
  answerEveryRequest,
  closeUnusedChannel,
  keepEarlyWindow,
  screenChannels,
} from '../ssh2-internals/channels.js';
import {handleRequests} from './requests.js';
import {Visit, type VisitHost} from './visit.js';

type ChannelHost = VisitHost & {
  /** Why no channel may open now, if so. */
  objection(): string | undefined;
  /** A channel has opened or closed, or its visit has started. */
  onChange(): void;
};

/** With a size of 0, ssh2 would loop for ever on the first write; with 1, nearly so. */
const smallestPacket = 512;

/** The channels of a connection that has logged in. Sessions are the only kind. */
export class Channels {
  readonly visits = new Set<Visit>();
  /** Whether any of them has had a terminal. */
  hasShownTerminal = false;
  count = 0;
  readonly #host: ChannelHost;

  constructor(host: ChannelHost) {
    this.#host = host;
    screenChannels(host.client, ({type, packetSize}) => this.#objection(type, packetSize));
    answerEveryRequest(host.client);
    keepEarlyWindow(host.client);
    host.client.on('session', accept => this.#open(accept()));
    host.client.on('request', (_accept: unknown, reject: (() => void) | undefined) => {
      this.#report('forwarding');
      reject?.();
    });
  }

  get hasLiveVisit(): boolean {
    return [...this.visits].some(visit => !visit.hasEnded);
  }

  /** Bytes of input that wait for an app. */
  get backlog(): number {
    let bytes = 0;
    for (const visit of this.visits) bytes += visit.input.backlog;
    return bytes;
  }

  #objection(type: string, packetSize: number): string | undefined {
    const refuse = (reason: Refusal | 'forwarding' | 'packet-size', message: string): string => {
      this.#report(reason);
      return message;
    };
    const objection = this.#host.objection();
    if (objection) return objection;
    if (type !== 'session') return refuse('forwarding', 'This server forwards nothing.');
    if (packetSize < smallestPacket) return refuse('packet-size', 'The packet size is too small.');
    if (this.count < this.#host.limits.channelsPerConnection) return undefined;
    return refuse('channelsPerConnection', refusals.channelsPerConnection);
  }

  readonly #reported = new Set<string>();

  /** Once for each reason, or one connection could fill the log. */
  #report(reason: string): void {
    if (this.#reported.has(reason)) return;
    this.#reported.add(reason);
    this.#host.report('refusal', {reason});
  }

  #open(session: Session): void {
    const host = this.#host;
    let visit: Visit | undefined;
    this.count++;
    handleRequests(session, {
      limits: host.limits,
      mayUseTerminal: host.identity.mayUseTerminal,
      onRefusal: request => this.#report(request),
      onResize: size => visit?.resize(size),
      onStart: (channel, setup) => {
        const started = new Visit(host, channel, setup);
        visit = started;
        this.visits.add(started);
        this.hasShownTerminal ||= setup.hasTerminal;
        started.begin().catch(error => started.fail(error));
        host.onChange();
      },
    });
    session.once('close', () => {
      this.count--;
      if (visit) {
        this.visits.delete(visit);
        visit.drop('the client closed the channel');
      } else closeUnusedChannel(host.client, session);
      host.onChange();
    });
    host.onChange();
  }
}
