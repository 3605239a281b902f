import {mayBeGnuScreen} from './dialect.js';
import type {Environment} from './streams.js';

/** GNU screen keeps 768 bytes of a sequence's text, and prints the rest. */
const MAX_BYTES = 720;
const MAX_BYTES_IN_CHARACTER = 4;

/** An ASCII sequence for the terminal itself. GNU screen passes one on if it comes wrapped, in pieces. */
export function pastGnuScreen(sequence: string, env: Environment): string {
  // Without STY it may be tmux, which takes a plain sequence and drops a wrapped one.
  if (!mayBeGnuScreen(env) || (!env.STY && sequence.length <= MAX_BYTES)) return sequence;
  return sequence.replace(new RegExp(`.{1,${MAX_BYTES}}`, 'gs'), '\x1bP$&\x1b\\');
}

export const fitTitle = (title: string, env: Environment): string =>
  mayBeGnuScreen(env) ? [...title].slice(0, MAX_BYTES / MAX_BYTES_IN_CHARACTER).join('') : title;
