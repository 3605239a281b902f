import type {Report} from '../events.js';
import {type AuthorizedKeys, openAuthorizedKeys} from '../keys/authorized-keys.js';
import type {Auth, AuthMethods} from './options.js';

/** The `auth` option, ready for use. */
export type Policy = {
  /** Whether anyone gets in by this method, without proving anything. */
  admitsUnchecked(method: string): boolean;
  /** The methods that a refused client is told to try. */
  offered: string[];
  authorizedKeys?: AuthorizedKeys;
  callbacks: AuthMethods;
};

const open: Policy = {admitsUnchecked: () => true, offered: [], callbacks: {}};

/** Accepting `none` would mean never seeing a key, so the keyless get a dialogue of no questions. */
const optionalKey: Policy = {
  admitsUnchecked: method => method === 'keyboard-interactive',
  offered: ['publickey', 'keyboard-interactive'],
  callbacks: {publicKey: () => true},
};

export async function createPolicy(auth: Auth, report: Report): Promise<Policy> {
  if (auth === 'open') return open;
  if (auth === 'optional-key') return optionalKey;
  const path = auth.authorizedKeys;
  const authorizedKeys = path === undefined ? undefined : await openAuthorizedKeys(path, report);

  const offered: string[] = [];
  if (authorizedKeys || auth.publicKey) offered.push('publickey');
  if (auth.keyboardInteractive) offered.push('keyboard-interactive');
  if (auth.password) offered.push('password');
  return {admitsUnchecked: () => false, offered, authorizedKeys, callbacks: auth};
}
