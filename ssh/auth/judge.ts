import type {AuthContext, KeyboardAuthContext, PublicKeyAuthContext} from 'ssh2';
import type {Grant} from '../keys/parse-authorized-keys.js';
import {fingerprintOf, isSignedBy, parsePublicKey} from '../keys/public-key.js';
import type {KeyboardInteractiveAttempt, LoginAttempt, Verdict} from './options.js';
import type {Policy} from './policy.js';

export type Judgement =
  | ({outcome: 'admit'; fingerprint?: string} & Grant)
  | {outcome: 'ask-for-signature'}
  | {outcome: 'deny'; reason?: string};

/** How long a callback may think, not counting the time that the visitor takes to answer it. */
const callbackTimeout = 10_000;
const usableName = /^[^\p{Cc}]{0,256}$/u;

const admit = {outcome: 'admit', mayUseTerminal: true} as const;
const deny = {outcome: 'deny'} as const;

/** Decides one request to log in. It rejects if a callback throws or hangs. */
export async function judge(
  request: AuthContext,
  address: string,
  policy: Policy,
): Promise<Judgement> {
  if (!usableName.test(request.username)) return {...deny, reason: 'the name is not plain text'};
  if (policy.isOpen) return admit;
  const attempt = {user: request.username, address};
  const {callbacks} = policy;

  switch (request.method) {
    case 'publickey':
      return judgeKey(request, attempt, policy);
    case 'password': {
      const {password} = request;
      // A request to change the password arrives as an object.
      if (typeof password !== 'string') return deny;
      return (await approves(() => callbacks.password?.({...attempt, password}))) ? admit : deny;
    }
    case 'keyboard-interactive': {
      const ask = (clock: Clock): Verdict | undefined =>
        callbacks.keyboardInteractive?.({...attempt, prompt: prompter(request, clock)});
      return (await approves(ask)) ? admit : deny;
    }
    default:
      return deny;
  }
}

/** A client first asks whether a key would do, which anyone can ask of any key, and then signs. */
async function judgeKey(
  request: PublicKeyAuthContext,
  attempt: LoginAttempt,
  {authorizedKeys, callbacks}: Policy,
): Promise<Judgement> {
  const {signature, blob, hashAlgo} = request;
  const key = parsePublicKey(request.key.algo, request.key.data);
  if (typeof key === 'string') return {...deny, reason: key};

  const fingerprint = fingerprintOf(key);
  const grant = await authorizedKeys?.(fingerprint);
  if (!grant && !callbacks.publicKey) return {...deny, reason: `${fingerprint} is not listed`};
  if (!signature || !blob) return {outcome: 'ask-for-signature'};

  if (key.type === 'ssh-rsa' && !hashAlgo) return {...deny, reason: 'the signature uses SHA-1'};
  if (!isSignedBy(key, blob, signature, hashAlgo)) return {...deny, reason: 'wrong signature'};
  if (grant) return {...admit, ...grant, fingerprint};

  const publicKey = `${key.type} ${key.getPublicSSH().toString('base64')}`;
  const isApproved = await approves(() =>
    callbacks.publicKey?.({...attempt, fingerprint, publicKey}),
  );
  return isApproved ? {...admit, fingerprint} : deny;
}

type Clock = {start(): void; stop(): void};

async function approves(callback: (clock: Clock) => Verdict | undefined): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => clearTimeout(timer);
  const verdict = new Promise<unknown>((resolve, reject) => {
    const expire = (): void => reject(new Error('An auth callback gave no answer in time.'));
    const start = (): void => {
      stop();
      timer = setTimeout(expire, callbackTimeout).unref();
    };
    start();
    Promise.resolve(callback({start, stop})).then(resolve, reject);
  });
  return (await verdict.finally(stop)) === true;
}

function prompter(
  request: KeyboardAuthContext,
  clock: Clock,
): KeyboardInteractiveAttempt['prompt'] {
  return (prompt, {echo = false} = {}) =>
    new Promise((resolve, reject) => {
      clock.stop();
      // When the client moves on to another method, ssh2 passes an Error in place of the answers.
      request.prompt([{prompt, echo}], (answers: string[] | Error) => {
        clock.start();
        if (Array.isArray(answers) && answers.length === 1) resolve(answers[0]);
        else reject(new Error('The visitor did not answer the question.'));
      });
    });
}
