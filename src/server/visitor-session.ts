import type {Visit} from '../../ssh/channel/visit.js';
import {languageOf} from '../session/language.js';
import type {Session} from '../session/session.js';

/** What pages, guards and handlers know of a visitor. */
export function sessionOf({id, identity, setup: {env}}: Visit): Session {
  const {user, address, fingerprint, auth} = identity;
  const terminal = env.TERM ?? '';
  return Object.freeze({
    id,
    user,
    terminal,
    language: languageOf(env),
    isRemote: true,
    address,
    fingerprint,
    auth,
  });
}
