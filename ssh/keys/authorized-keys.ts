import {readFile} from 'node:fs/promises';
import {errorFields, type Report} from '../events.js';
import {decodeText} from './decode-text.js';
import {type AuthorizedKeyList, parseAuthorizedKeys} from './parse-authorized-keys.js';

/** The file as it is now, or nothing while it cannot be read. */
export type AuthorizedKeys = () => Promise<AuthorizedKeyList | undefined>;

/**
 * Like OpenSSH, this reads the file for every login. A watcher or a timestamp could miss a change
 * and leave a revoked key in force. It is parsed again only when its bytes differ.
 */
export async function openAuthorizedKeys(path: string, report: Report): Promise<AuthorizedKeys> {
  let known: {bytes: Buffer; list: AuthorizedKeyList} | undefined;

  async function read(): Promise<AuthorizedKeyList> {
    const bytes = await readFile(path).catch(cause => {
      throw new Error(
        `The authorized keys file ${path} cannot be read (${errorFields(cause).message}), so it ` +
          'admits nobody. Check its path and permissions.',
        {cause},
      );
    });
    if (!known?.bytes.equals(bytes)) known = {bytes, list: parse(path, bytes, report)};
    return known.list;
  }

  await read();
  // The other ways in do not depend on the file.
  return () =>
    read().catch(error => void report('error', {during: 'login', ...errorFields(error)}));
}

function parse(file: string, bytes: Buffer, report: Report): AuthorizedKeyList {
  const list = parseAuthorizedKeys(decodeText(bytes));
  const keys = list.grants.size + list.authorities.length;
  for (const {line, reason} of list.problems) {
    report('warning', {file, line, message: `${file}, line ${line}, admits nobody: ${reason}.`});
  }
  if (keys === 0) report('warning', {file, message: `${file} holds no usable key.`});
  report('authorized-keys', {file, keys});
  return list;
}
