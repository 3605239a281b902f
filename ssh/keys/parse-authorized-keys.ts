import {fingerprintOf, parsePublicKey} from './public-key.js';

/** What a line lets the holder of its key do. */
export type Grant = {mayUseTerminal: boolean};

/** A `cert-authority` line. Its key admits nobody itself, but the certificates that it signs do. */
export type Authority = Grant & {
  fingerprint: string;
  /** A certificate must name one of these. Without them, it must name the visitor's user name. */
  principals?: string[];
};

type LineOptions = Omit<Authority, 'fingerprint'> & {isAuthority: boolean};

export type AuthorizedKeyList = {
  /** By fingerprint. */
  grants: Map<string, Grant>;
  authorities: Authority[];
  /** The lines that admit nobody. */
  problems: {line: number; reason: string}[];
};

const keyType = String.raw`(?:ssh|ecdsa|sk)-[\w.@-]+`;
const quoted = String.raw`"(?:[^"\\]|\\.)*"`;
const entry = new RegExp(String.raw`^(?:((?:[^\s"]|${quoted})+)\s+)??(${keyType})\s+(\S+)`);
const option = new RegExp(`(?:[^,"]|${quoted})+`, 'g');
const principalsOption = /^principals="((?:[^"\\]|\\.)*)"$/i;

/** These forbid what is never offered, or allow what is then refused anyway. */
const harmlessOption =
  /^((no-)?(agent-forwarding|port-forwarding|x11-forwarding|user-rc)|permitopen|permitlisten|tunnel)$/;

export function parseAuthorizedKeys(text: string): AuthorizedKeyList {
  const list: AuthorizedKeyList = {grants: new Map(), authorities: [], problems: []};
  for (const [index, raw] of text.split('\n').entries()) {
    // This also drops the byte order mark that `cat` leaves in the middle of a file.
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) continue;
    const result = parseLine(line);
    if (typeof result === 'string') list.problems.push({line: index + 1, reason: result});
    else if (result.isAuthority) list.authorities.push(result);
    else if (!list.grants.has(result.fingerprint)) {
      list.grants.set(result.fingerprint, {mayUseTerminal: result.mayUseTerminal});
    }
  }
  return list;
}

function parseLine(line: string): (LineOptions & {fingerprint: string}) | string {
  const [, options = '', type, base64] = entry.exec(line) ?? [];
  if (!type) return whyNotAnEntry(line);
  const parsed = parseOptions(options);
  if (typeof parsed === 'string') return parsed;
  const key = parsePublicKey(type, Buffer.from(base64, 'base64'));
  return typeof key === 'string' ? key : {...parsed, fingerprint: fingerprintOf(key)};
}

function whyNotAnEntry(line: string): string {
  if (line.includes('PRIVATE KEY')) return 'this is a private key; use its .pub file';
  if (line.includes('BEGIN SSH2 PUBLIC KEY')) return 'convert this key with ssh-keygen -i';
  return 'expected a key on one line, such as "ssh-ed25519 AAAA... name"';
}

function parseOptions(options: string): LineOptions | string {
  const parsed: LineOptions = {mayUseTerminal: true, isAuthority: false};
  for (const text of options.match(option) ?? []) {
    const name = text.split('=')[0].toLowerCase();
    if (name === 'restrict' || name === 'no-pty') parsed.mayUseTerminal = false;
    else if (name === 'pty') parsed.mayUseTerminal = true;
    else if (text.toLowerCase() === 'cert-authority') parsed.isAuthority = true;
    else if (name === 'principals') {
      const [, names] = principalsOption.exec(text) ?? [];
      if (!names || parsed.principals) return 'expected one list, such as principals="ada,bob"';
      parsed.principals = names.replaceAll('\\"', '"').split(',').filter(Boolean);
    } else if (!harmlessOption.test(name)) return `the option "${name}" cannot be honoured`;
  }
  if (parsed.principals && !parsed.isAuthority) return '"principals" needs "cert-authority"';
  return parsed;
}
