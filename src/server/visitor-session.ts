import type {Visit} from '../../ssh/channel/visit.js';
import {languageOf} from '../session/language.js';
import type {Session} from '../session/session.js';

/** What pages, guards and handlers know of a visitor. */
export function sessionOf({
  id,
  identity: {user, address, fingerprint},
  setup: {env},
}: Visit): Session {
  const terminal = env.TERM ?? '';
  return Object.freeze({
    id,
    user,
    terminal,
    language: languageOf(env),
    isRemote: true,
    address,
    fingerprint,
  });
}
