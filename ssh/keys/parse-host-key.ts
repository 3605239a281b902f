import ssh2, {type ParsedKey} from 'ssh2';
import {tidyKeyText} from './key-text.js';
import {convertPem, needsConverting} from './pkcs8.js';
import {keyObjection} from './public-key.js';

export const damaged = 'it is damaged, or not a private key in a format that ssh-keygen writes';
const locked = 'it has a passphrase (see ssh-keygen -p)';

/** Reads a private key, or says what is wrong with it in words that hold no part of it. */
export function parseHostKey(text: string): ParsedKey | string {
  try {
    const tidy = tidyKeyText(text);
    if (/BEGIN ENCRYPTED |Proc-Type: 4,ENCRYPTED/.test(tidy)) return locked;
    const readable = needsConverting(tidy) ? convertPem(tidy) : {text: tidy};
    if (!('text' in readable)) return `keys of type ${readable.unsupportedType} are not supported`;

    const key = ssh2.utils.parseKey(readable.text);
    if (key instanceof Error) return explain(key);
    if (!key.isPrivateKey()) return 'it is a public key, and the private one is needed';
    return keyObjection(key) ?? (canSign(key) ? key : damaged);
  } catch {
    return damaged;
  }
}

function explain({message}: Error): string {
  if (/passphrase/i.test(message)) return locked;
  // Of a damaged key, ssh2 may quote any bytes as its type, so the name is not repeated.
  return /key type: sk-(ssh|ecdsa)-/.test(message)
    ? 'FIDO security keys are not supported'
    : damaged;
}

/** A changed byte in the secret half still parses, and would fail every handshake. */
function canSign(key: ParsedKey): boolean {
  const probe = Buffer.from('probe');
  const hash = key.type === 'ssh-rsa' ? 'sha256' : undefined;
  // ssh2 types `verify` as a boolean, but for a malformed signature it returns a truthy Error.
  return key.verify(probe, key.sign(probe, hash), hash) === true;
}
