import {readFile} from 'node:fs/promises';
import {basename} from 'node:path';
import {fileURLToPath} from 'node:url';
import type {Entry} from './conversation.js';
import {parseTranscript} from './transcript.js';

export type Transcript = {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** Whether to open at the end, with everything already said. */
  readonly showsAll: boolean;
};

const sample = fileURLToPath(new URL('../sample.jsonl', import.meta.url));
const usage = 'Usage: platen demo chat [file.jsonl] [--all] [--inline]';
const causes: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Opens the file that the command line names, or the sample. A visitor never chooses it. */
export async function openTranscript(args: readonly string[]): Promise<Transcript> {
  const [path = sample, extra] = args.filter(arg => arg !== '--all' && arg !== '--inline');
  const stray = path.startsWith('-') ? path : extra;
  if (stray) throw new Error(`"${stray}" was not expected. ${usage}`);
  const name = basename(path);
  const bytes = await readFile(path).catch(({code = ''}: NodeJS.ErrnoException) => {
    throw new Error(`${name} cannot be read: ${causes[code] ?? code}. ${usage}`);
  });
  return {name, entries: parseTranscript(bytes, name), showsAll: args.includes('--all')};
}
