import {fingerprintOf, parsePublicKey} from './public-key.js';

/** What a line lets the holder of its key do. */
export type Grant = {mayUseTerminal: boolean};

export type AuthorizedKeyList = {
  /** By fingerprint. */
  grants: Map<string, Grant>;
  /** The lines that admit nobody. */
  problems: {line: number; reason: string}[];
};

const keyType = String.raw`(?:ssh|ecdsa|sk)-[\w.@-]+`;
const quoted = String.raw`"(?:[^"\\]|\\.)*"`;
const entry = new RegExp(String.raw`^(?:((?:[^\s"]|${quoted})+)\s+)??(${keyType})\s+(\S+)`);
const option = new RegExp(`(?:[^,"]|${quoted})+`, 'g');

/** These forbid what is never offered, or allow what is then refused anyway. */
const harmlessOption =
  /^((no-)?(agent-forwarding|port-forwarding|x11-forwarding|user-rc)|permitopen|permitlisten|tunnel)$/;

export function parseAuthorizedKeys(text: string): AuthorizedKeyList {
  const list: AuthorizedKeyList = {grants: new Map(), problems: []};
  for (const [index, raw] of text.split('\n').entries()) {
    // This also drops the byte order mark that `cat` leaves in the middle of a file.
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) continue;
    const result = parseLine(line);
    if (typeof result === 'string') list.problems.push({line: index + 1, reason: result});
    else if (!list.grants.has(result.fingerprint))
      list.grants.set(result.fingerprint, result.grant);
  }
  return list;
}

function parseLine(line: string): {fingerprint: string; grant: Grant} | string {
  const [, options = '', type, base64] = entry.exec(line) ?? [];
  if (!type) return whyNotAnEntry(line);
  const grant = parseOptions(options);
  if (typeof grant === 'string') return grant;
  const key = parsePublicKey(type, Buffer.from(base64, 'base64'));
  return typeof key === 'string' ? key : {fingerprint: fingerprintOf(key), grant};
}

function whyNotAnEntry(line: string): string {
  if (line.includes('PRIVATE KEY')) return 'this is a private key; use its .pub file';
  if (line.includes('BEGIN SSH2 PUBLIC KEY')) return 'convert this key with ssh-keygen -i';
  return 'expected a key on one line, such as "ssh-ed25519 AAAA... name"';
}

function parseOptions(options: string): Grant | string {
  const grant = {mayUseTerminal: true};
  for (const text of options.match(option) ?? []) {
    const name = text.split('=')[0].toLowerCase();
    if (name === 'restrict' || name === 'no-pty') grant.mayUseTerminal = false;
    else if (name === 'pty') grant.mayUseTerminal = true;
    else if (!harmlessOption.test(name)) return `the option "${name}" cannot be honoured`;
  }
  return grant;
}
