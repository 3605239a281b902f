import {type Clock, consult} from './consult.js';
import {judgeKey} from './judge-key.js';
import {admit, deny, type Judgement} from './judgement.js';
import type {KeyboardInteractiveAttempt, Verdict} from './options.js';
import type {Policy} from './policy.js';
import type {LoginRequest} from './request.js';

/** The client whose request is judged. */
export type Applicant = {address: string; ask(question: string, echo: boolean): Promise<string>};

const usableName = /^[^\p{Cc}]{0,256}$/u;

/** Decides one request to log in. It rejects if a callback throws or hangs. */
export async function judge(
  {user, method, key, password}: LoginRequest,
  {address, ask}: Applicant,
  policy: Policy,
): Promise<Judgement> {
  if (!usableName.test(user)) return deny('the name is not plain text');
  if (policy.admitsUnchecked(method)) {
    // A client that only asks about a key does not expect to be let in yet.
    return key && !key.proof ? {outcome: 'ask-for-signature'} : admit({method: 'none'});
  }
  const attempt = {user, address};
  if (key) return judgeKey(key, attempt, policy);

  const {callbacks} = policy;
  if (password !== undefined) {
    return byCallback('password', () => callbacks.password?.({...attempt, password}));
  }
  if (method !== 'keyboard-interactive') return deny();
  return byCallback(method, clock =>
    callbacks.keyboardInteractive?.({...attempt, prompt: prompter(ask, clock)}),
  );
}

async function byCallback(
  method: 'password' | 'keyboard-interactive',
  callback: (clock: Clock) => Verdict | undefined,
): Promise<Judgement> {
  const answer = await consult(callback);
  return answer.outcome === 'deny' ? answer : admit({method, data: answer.data});
}

function prompter(ask: Applicant['ask'], clock: Clock): KeyboardInteractiveAttempt['prompt'] {
  return (question, {echo = false} = {}) => {
    clock.stop();
    return ask(question, echo).finally(clock.start);
  };
}
