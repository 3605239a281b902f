import {randomUUID} from 'node:crypto';
import {link, mkdir, open, readFile, rm, stat, writeFile} from 'node:fs/promises';
import {basename, dirname, join} from 'node:path';
import ssh2, {type ParsedKey} from 'ssh2';
import {errorFields, type Report} from '../events.js';
import {decodeText} from './decode-text.js';
import {isKeyText} from './key-text.js';
import {damaged, parseHostKey} from './parse-host-key.js';
import {fingerprintOf} from './public-key.js';

export type HostKey = {key: ParsedKey; fingerprint: string; text: string};

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** `source` is the key's text, or the path of its file, which is created only if it is missing. */
export async function loadHostKey(source: string, report: Report): Promise<HostKey> {
  if (isKeyText(source)) return hostKeyFrom(source, source);
  const hostKey = hostKeyFrom(decodeText(await readOrCreate(source)), source);
  if (process.platform !== 'win32' && (await stat(source)).mode & 0o007) {
    report('warning', {message: `Others can read the host key. Run: chmod 600 ${source}`});
  }
  return hostKey;
}

/** An error names `source` only if it is a path. */
export function hostKeyFrom(text: string, source: string): HostKey {
  const key = parseHostKey(text);
  if (typeof key !== 'string') return {key, fingerprint: fingerprintOf(key), text};
  const isText = isKeyText(source);
  const name = isText ? 'that was given as text' : source;
  throw new Error(`The host key ${name} cannot be used: ${key}. ${adviceOn(key, isText)}`);
}

function adviceOn(objection: string, isText: boolean): string {
  if (objection !== damaged) {
    return 'Give a private key with no passphrase: Ed25519, ECDSA on a NIST curve, or RSA of 2048 bits or more.';
  }
  return isText
    ? "Give all of the private key's file, with its BEGIN and END lines. If a path was meant, start it with ./ or create its folder."
    : 'Restore it from a backup, or delete it to get a new one; visitors are then warned that the host has changed.';
}

async function readOrCreate(path: string): Promise<Buffer> {
  try {
    return await readFile(path).catch(async error => {
      if (codeOf(error) !== 'ENOENT') throw error;
      await create(path);
      return readFile(path);
    });
  } catch (cause) {
    throw new Error(
      `The host key ${path} cannot be read or created (${errorFields(cause).message}). ` +
        'Give the path of a file that this user may read, or may create.',
      {cause},
    );
  }
}

/** A new Ed25519 key in OpenSSH's format. About one in 256 of those that ssh2 makes is malformed. */
export function generateHostKey(): string {
  while (true) {
    const text = ssh2.utils.generateKeyPairSync('ed25519').private;
    if (typeof parseHostKey(text) !== 'string') return text;
  }
}

/** The file appears whole or not at all, and of two servers that start at once the first wins. */
async function create(path: string): Promise<void> {
  const folder = dirname(path);
  const isNewFolder = await mkdir(folder, {recursive: true, mode: 0o700});
  if (isNewFolder) await writeFile(join(folder, '.gitignore'), `${basename(path)}\n`);

  const text = generateHostKey();
  const draft = `${path}.${randomUUID()}`;
  try {
    await writeNew(draft, text);
    // Some file systems have no hard links.
    await link(draft, path).catch(() => writeNew(path, text));
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  } finally {
    await rm(draft, {force: true});
  }
}

async function writeNew(path: string, text: string): Promise<void> {
  const file = await open(path, 'wx', 0o600);
  try {
    await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
}
