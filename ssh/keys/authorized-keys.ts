import {readFile} from 'node:fs/promises';
import {errorFields, type Report} from '../events.js';
import {decodeText} from './decode-text.js';
import {type Grant, parseAuthorizedKeys} from './parse-authorized-keys.js';

/** Looks a fingerprint up in the file as it is now. */
export type AuthorizedKeys = (fingerprint: string) => Promise<Grant | undefined>;

/**
 * Like OpenSSH, this reads the file for every login. A watcher or a timestamp could miss a change
 * and leave a revoked key in force. It is parsed again only when its bytes differ.
 */
export async function openAuthorizedKeys(path: string, report: Report): Promise<AuthorizedKeys> {
  let known: {bytes: Buffer; grants: Map<string, Grant>} | undefined;

  async function read(): Promise<Map<string, Grant>> {
    const bytes = await readFile(path).catch(cause => {
      throw new Error(
        `The authorized keys file ${path} cannot be read (${errorFields(cause).message}), so it ` +
          'admits nobody. Check its path and permissions.',
        {cause},
      );
    });
    if (!known?.bytes.equals(bytes)) known = {bytes, grants: parse(path, bytes, report)};
    return known.grants;
  }

  await read();
  return async fingerprint => (await read()).get(fingerprint);
}

function parse(file: string, bytes: Buffer, report: Report): Map<string, Grant> {
  const {grants, problems} = parseAuthorizedKeys(decodeText(bytes));
  for (const {line, reason} of problems) {
    report('warning', {file, line, message: `${file}, line ${line}, admits nobody: ${reason}.`});
  }
  if (grants.size === 0) report('warning', {file, message: `${file} holds no usable key.`});
  report('authorized-keys', {file, keys: grants.size});
  return grants;
}
