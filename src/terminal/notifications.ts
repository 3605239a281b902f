import {guessDialect} from './dialect.js';
import {bell} from './modes.js';
import type {Environment} from './streams.js';

/** Terminals drop a longer sequence, or print its end. */
const MAX_CHARACTERS = 500;

function plain(text: string): string {
  const line = text.replace(/[\t\r\n]+/g, ' ').replace(/\p{Cc}/gu, '');
  return [...line.slice(0, MAX_CHARACTERS * 2)].slice(0, MAX_CHARACTERS).join('');
}

/** Everything that names the terminal. Of these, only `TERM` and `LC_TERMINAL` may cross SSH. */
const namesIn = (env: Environment): string => `${env.TERM} ${env.TERM_PROGRAM} ${env.LC_TERMINAL}`;

/** A desktop notification in the form that the terminal knows, or the bell where it knows none. */
export function notification(env: Environment, message: string, heading = ''): string {
  const [title, body] = [plain(heading), plain(message)];
  const names = namesIn(env);
  const hasNone = env.XTERM_VERSION || env.WT_SESSION || env.VTE_VERSION || /alacritty/.test(names);
  if (guessDialect(env) !== 'xterm') return bell;
  if (/kitty/.test(names)) {
    const part = (keys: string, text: string): string =>
      `\x1b]99;i=platen:e=1:${keys};${Buffer.from(text).toString('base64')}\x1b\\`;
    return title ? part('d=0', title) + part('p=body', body) : part('d=1', body);
  }
  if (/ghostty|wezterm|foot|rxvt/i.test(names)) {
    // A semicolon would end the field.
    const fields = [title, body].map(text => text.replaceAll(';', '\uff1b'));
    return `\x1b]777;notify;${fields.join(';')}\x07`;
  }
  if (hasNone) return bell;
  // Text that began with a number would be one of ConEmu's commands, such as `4;1;50` for progress.
  const text = (title ? `${title}: ${body}` : body).replace(/^(?=\d)/, ' ');
  return `\x1b]9;${text}\x07`;
}

/** Terminals whose older versions show progress as a notification, with one that does not. */
const firstWithProgress: [name: RegExp, version: string][] = [
  [/kitty/i, '0.38'],
  [/iterm/i, '3.6.6'],
  [/wezterm/i, '20250301'],
];

/** Whether it takes the terminal's own word on its version to know if progress is safe to send. */
export const needsNameForProgress = (env: Environment): boolean =>
  firstWithProgress.some(([pattern]) => pattern.test(namesIn(env)));

/** Whether OSC 9;4 is shown as progress or else ignored, by the terminal's name if it has given one. */
export function isProgressSafe(env: Environment, name: string | undefined): boolean {
  const first = firstWithProgress.find(([pattern]) => pattern.test(name ?? namesIn(env)))?.[1];
  // foot shows no progress, and reads OSC 9 as a notification.
  if (!first) return guessDialect(env) !== 'bare' && !env.TERM?.startsWith('foot');
  const version = /[ (](\d[\d.]*)/.exec(name ?? '')?.[1] ?? '';
  return version.localeCompare(first, 'en', {numeric: true}) >= 0;
}
