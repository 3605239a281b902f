export type {
  Admission,
  Auth,
  AuthMethods,
  KeyboardInteractiveAttempt,
  PasswordAttempt,
  PublicKeyAttempt,
  SessionAuth,
  UserCertificate,
} from '../../ssh/auth/options.js';
export type {Limits} from '../../ssh/limits.js';
export {getSession} from './get-session.js';
export type {LogEvent} from './log.js';
export type {ServeOptions, Server, SessionRequest} from './options.js';
export {perSession} from './per-session.js';
export {serve} from './serve.js';
export {type UpdateShared, usePresence, useShared} from './shared/hooks.js';
export type {Visitor} from './shared/link.js';
