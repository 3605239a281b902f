import type {Connection} from 'ssh2';
import {errorFields, type Report} from '../events.js';
import {markLoggedIn, sendInTurn, sessionIdOf} from '../ssh2-internals/connection.js';
import {isLoginMessage, messages} from '../wire/messages.js';
import {judge} from './judge.js';
import {deny, type Identity, type Judgement} from './judgement.js';
import type {Policy} from './policy.js';
import * as replies from './replies.js';
import {type LoginRequest, parseLoginRequest} from './request.js';

type LoginHost = {
  client: Connection;
  address: string;
  policy: Policy;
  banner: string | undefined;
  attempts: number;
  report: Report;
  /** Gives ssh2 a packet that was held back. */
  pass(payload: Buffer): void;
  onLogin(identity: Identity): void;
  onTooManyAttempts(): void;
  onBroken(error: unknown): void;
};

/**
 * Answers a connection's requests to log in, one at a time and in order. A client need not wait
 * for an answer before it sends more, even its first channel, so later packets are held back.
 * ssh2's own login is not used: it reorders requests, and drops clients for much that is allowed.
 */
export class Login {
  readonly #host: LoginHost;
  /** The connection's allowance of input bounds this. */
  readonly #held: Buffer[] = [];
  #state: 'open' | 'admitted' | 'closed' = 'open';
  /** The request that is being judged. */
  #current: LoginRequest | undefined;
  /** Set while a question waits for the visitor. */
  #onAnswer: ((answer: string | undefined) => void) | undefined;
  #requests = 0;
  #failures = 0;

  constructor(host: LoginHost) {
    this.#host = host;
  }

  take(payload: Buffer): void {
    this.#held.push(payload);
    this.#readHeld();
  }

  /** The connection is closing, so nothing more is judged or answered. */
  close(): void {
    this.#state = 'closed';
    this.#abandon();
  }

  #readHeld(): void {
    while (this.#state !== 'closed' && (!this.#current || this.#onAnswer)) {
      const payload = this.#held.shift();
      if (!payload) return;
      if (!isLoginMessage(payload[0])) this.#host.pass(payload);
      else if (this.#state === 'open') this.#read(payload);
    }
  }

  #read(payload: Buffer): void {
    const type = payload[0];
    if (type === messages.serviceRequest) this.#send(replies.acceptService(payload));
    else if (type === messages.answer) this.#onAnswer?.(replies.readAnswer(payload));
    else if (type === messages.loginRequest) {
      this.#start(parseLoginRequest(payload, sessionIdOf(this.#host.client)));
    }
  }

  #start(request: LoginRequest): void {
    const {address, policy, banner, attempts, report, onTooManyAttempts, onBroken} = this.#host;
    // A new request ends a dialogue, which then gets no reply of its own.
    this.#abandon();
    // Requests that never fail are bounded too: `none`, key queries and abandoned dialogues.
    if (++this.#requests > 2 * attempts + 2) {
      onTooManyAttempts();
      return;
    }
    if (this.#requests === 1 && banner) this.#send(replies.banner(banner));

    this.#current = request;
    const ask = (text: string, echo: boolean): Promise<string> => this.#ask(request, text, echo);
    judge(request, {address, ask}, policy)
      .catch((error): Judgement => {
        if (request === this.#current) report('error', {during: 'login', ...errorFields(error)});
        return deny();
      })
      .then(judgement => {
        if (request !== this.#current) return;
        this.#abandon();
        this.#answer(request, judgement);
        this.#readHeld();
      })
      .catch(onBroken);
  }

  #abandon(): void {
    this.#current = undefined;
    this.#onAnswer?.(undefined);
  }

  #ask(request: LoginRequest, text: string, echo: boolean): Promise<string> {
    return new Promise((resolve, reject) => {
      const unanswered = new Error('The visitor did not answer the question.');
      if (request !== this.#current) throw unanswered;
      if (this.#onAnswer) throw new Error('Wait for the answer to one prompt before the next.');
      this.#send(replies.question(text, echo));
      this.#onAnswer = answer => {
        this.#onAnswer = undefined;
        if (answer === undefined) reject(unanswered);
        else resolve(answer);
      };
      // The client may have answered, or moved on, before it was asked.
      Promise.resolve()
        .then(() => this.#readHeld())
        .catch(this.#host.onBroken);
    });
  }

  #answer({user, method, key}: LoginRequest, judgement: Judgement): void {
    const {client, address, policy, attempts, report, onLogin, onTooManyAttempts} = this.#host;
    if (judgement.outcome === 'admit') {
      const {fingerprint, auth} = judgement.credentials;
      report('login', {user, method, fingerprint, certificate: auth.certificate?.keyId});
      this.#state = 'admitted';
      onLogin({user, address, ...judgement.credentials});
      this.#send(replies.success());
      markLoggedIn(client);
    } else if (judgement.outcome === 'deny') {
      // Most clients start with `none`, to learn the methods.
      if (method !== 'none') {
        this.#failures++;
        report('login-failure', {user, method, reason: judgement.reason});
      }
      if (this.#failures >= attempts) onTooManyAttempts();
      else this.#send(replies.failure(policy.offered));
    } else if (key) this.#send(replies.keyWouldDo(key));
  }

  #send(payload: Buffer): void {
    sendInTurn(this.#host.client, payload);
  }
}
