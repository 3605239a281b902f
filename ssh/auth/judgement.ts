import type {Denial} from './consult.js';
import type {SessionAuth} from './options.js';

/** What the one request that succeeded has established. Earlier ones add nothing to it. */
type Credentials = {auth: SessionAuth; fingerprint?: string; mayUseTerminal: boolean};

/** Who logged in. */
export type Identity = Credentials & {user: string; address: string};

export type Judgement =
  {outcome: 'admit'; credentials: Credentials} | {outcome: 'ask-for-signature'} | Denial;

export function admit(auth: SessionAuth, fromKey?: Partial<Credentials>): Judgement {
  const credentials = {auth: Object.freeze(auth), mayUseTerminal: true, ...fromKey};
  return {outcome: 'admit', credentials};
}

export const deny = (reason?: string): Denial => ({outcome: 'deny', reason});
