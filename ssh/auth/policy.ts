import type {AuthenticationType} from 'ssh2';
import type {Report} from '../events.js';
import {type AuthorizedKeys, openAuthorizedKeys} from '../keys/authorized-keys.js';
import type {Auth, AuthMethods} from './options.js';

/** The `auth` option, ready for use. */
export type Policy = {
  isOpen: boolean;
  offered: AuthenticationType[];
  authorizedKeys?: AuthorizedKeys;
  callbacks: AuthMethods;
};

/** Accepting `none` would mean never seeing a key, so the keyless get a dialogue of no questions. */
const optionalKey: AuthMethods = {publicKey: () => true, keyboardInteractive: () => true};

export async function createPolicy(auth: Auth, report: Report): Promise<Policy> {
  if (auth === 'open') return {isOpen: true, offered: [], callbacks: {}};
  const callbacks = auth === 'optional-key' ? optionalKey : auth;
  const path = callbacks.authorizedKeys;
  const authorizedKeys = path === undefined ? undefined : await openAuthorizedKeys(path, report);

  const offered: AuthenticationType[] = [];
  if (authorizedKeys || callbacks.publicKey) offered.push('publickey');
  if (callbacks.keyboardInteractive) offered.push('keyboard-interactive');
  if (callbacks.password) offered.push('password');
  return {isOpen: false, offered, authorizedKeys, callbacks};
}
