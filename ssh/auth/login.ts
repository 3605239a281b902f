import type {AuthContext, Connection} from 'ssh2';
import {errorFields, type Report} from '../events.js';
import {type Judgement, judge} from './judge.js';
import type {Policy} from './policy.js';

/** Who logged in. It is taken from the one request that succeeded, and from no earlier one. */
export type Identity = {
  user: string;
  address: string;
  fingerprint: string | undefined;
  mayUseTerminal: boolean;
};

type Login = {
  address: string;
  policy: Policy;
  attempts: number;
  report: Report;
  onLogin(identity: Identity): void;
  onTooManyAttempts(): void;
  onBroken(error: unknown): void;
};

/** Answers a connection's requests to log in. */
export function handleLogin(client: Connection, login: Login): void {
  const {address, policy, attempts, report} = login;
  let latest: AuthContext | undefined;
  let requests = 0;
  let failures = 0;

  function answer(request: AuthContext, judgement: Judgement): void {
    const {username: user, method} = request;
    if (judgement.outcome === 'deny') {
      // Every client starts with `none`, to learn the methods.
      if (method !== 'none') {
        failures++;
        report('login-failure', {user, method, reason: judgement.reason});
      }
      if (failures >= attempts) login.onTooManyAttempts();
      else request.reject(policy.offered);
      return;
    }
    if (judgement.outcome === 'admit') {
      const {fingerprint, mayUseTerminal} = judgement;
      report('login', {user, method, fingerprint});
      login.onLogin({user, address, fingerprint, mayUseTerminal});
    }
    request.accept();
  }

  client.on('authentication', request => {
    latest = request;
    // Requests that never fail are bounded too: `none`, key queries and abandoned dialogues.
    if (++requests > 2 * attempts + 2) return login.onTooManyAttempts();
    judge(request, address, policy)
      .catch((error): Judgement => {
        if (request === latest) report('error', {during: 'login', ...errorFields(error)});
        return {outcome: 'deny'};
      })
      .then(judgement => {
        if (request === latest) answer(request, judgement);
      })
      .catch(login.onBroken);
  });
  client.once('close', () => {
    latest = undefined;
  });
}
