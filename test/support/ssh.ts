// SSH clients for tests. All of them connect to loopback, and all are closed when the test ends.
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {connect as connectSocket, createServer} from 'node:net';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import ssh2 from 'ssh2';
import {expect, onTestFinished} from 'vitest';
import {generateHostKey} from '../../ssh/keys/host-key.js';
import {Emulator} from './emulator.js';

export const host = '127.0.0.1';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'platen-ssh-'));
  onTestFinished(() => rmSync(folder, {recursive: true, force: true}));
  return folder;
}

export async function freePort() {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const {port} = server.address();
  await new Promise(resolve => server.close(resolve));
  return port;
}

/** An Ed25519 user key, made without ssh-keygen. */
export function userKey() {
  const privateKey = generateHostKey();
  const parsed = ssh2.utils.parseKey(privateKey);
  const line = `ssh-ed25519 ${parsed.getPublicSSH().toString('base64')}`;
  return {privateKey, parsed, line};
}

/** A key made by ssh-keygen, and its fingerprint as ssh-keygen gives it. */
export function keygen(...args) {
  const path = join(scratchFolder(), 'key');
  execFileSync('ssh-keygen', ['-q', '-N', '', '-f', path, ...args]);
  const listing = execFileSync('ssh-keygen', ['-l', '-f', `${path}.pub`], {encoding: 'utf8'});
  return {
    path,
    privateKey: readFileSync(path, 'utf8'),
    line: readFileSync(`${path}.pub`, 'utf8').trim(),
    fingerprint: listing.split(' ')[1],
  };
}

/** Has `authority` sign `key`. OpenSSH finds the certificate by itself, beside the key. */
export function certify(key, authority, ...args) {
  execFileSync('ssh-keygen', ['-q', '-s', authority.path, '-I', 'laptop', ...args, key.path]);
  const certificate = `${key.path}-cert.pub`;
  return {...key, certificate};
}

/** The path of a new authorized_keys file. */
export function authorizedKeysFile(...lines) {
  const path = join(scratchFolder(), 'authorized_keys');
  writeFileSync(path, lines.join('\n'));
  return path;
}

/** A plain TCP connection. */
export async function rawSocket(port, options = {}) {
  const socket = connectSocket({host, port, ...options}).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  return socket;
}

/** Logs in with ssh2. `client.errors` collects what goes wrong afterwards. */
export function connect(port, options = {}) {
  const client = Object.assign(new ssh2.Client(), {errors: [], isClosed: false});
  onTestFinished(() => void client._sock?.destroy());
  return new Promise((resolve, reject) => {
    client.on('ready', () => resolve(client.setNoDelay(true)));
    client.on('error', error => {
      client.errors.push(error.message);
      reject(error);
    });
    client.on('close', () => {
      client.isClosed = true;
      reject(new Error('The connection closed.'));
    });
    client.connect({host, port, username: 'ada', ...options});
  });
}

const opened = open =>
  new Promise((resolve, reject) =>
    open((error, channel) => (error ? reject(error) : resolve(channel))),
  );

/** Opens a terminal on a connection, and shows its output on an emulator. */
export async function openTerminal(
  client,
  {columns = 80, rows = 24, term = 'xterm-256color', env, command} = {},
) {
  const pty = {cols: columns, rows, term};
  const channel = await opened(done =>
    command === undefined ? client.shell(pty, {env}, done) : client.exec(command, {pty, env}, done),
  );
  const screen = new Emulator(Math.min(columns || 80, 500), Math.min(rows || 24, 200));
  const terminal = {
    client,
    channel,
    screen,
    output: '',
    /** The exit status, once the channel has closed. */
    status: new Promise(resolve => channel.on('close', resolve)),
    type: keys => channel.write(keys),
    shows: text => expect.poll(() => screen.text()).toMatch(text),
    resize(newColumns, newRows) {
      screen.resize(newColumns, newRows);
      channel.setWindow(newRows, newColumns, 0, 0);
    },
    /** Cuts the connection without a word, as a closed laptop's network does. */
    drop: () => client._sock.resetAndDestroy(),
  };
  channel.setEncoding('utf8').on('data', text => {
    terminal.output += text;
    screen.write(text);
  });
  return terminal;
}

/** Connects, and opens a terminal. */
export async function visit(port, {columns, rows, term, env, command, ...login} = {}) {
  return openTerminal(await connect(port, login), {columns, rows, term, env, command});
}

function collect(stdout, stderr, closes) {
  const result = {stdout: '', stderr: ''};
  for (const [name, stream] of Object.entries({stdout, stderr})) {
    stream.setEncoding('utf8').on('data', text => {
      result[name] += text;
    });
  }
  const done = once(closes, 'close').then(([status]) => ({...result, status}));
  return {result, done};
}

/** Runs a command with no terminal: `{stdout, stderr, status}`. */
export async function exec(client, command) {
  const channel = await opened(done => client.exec(command, done));
  return collect(channel, channel.stderr, channel).done;
}

/** Options that keep OpenSSH away from the user's own configuration, keys and agent. */
export const sshOptions = (port, key) => [
  ...['-F', '/dev/null', '-o', `Port=${port}`, '-o', 'LogLevel=INFO'],
  ...['-o', 'StrictHostKeyChecking=no', '-o', 'UserKnownHostsFile=/dev/null'],
  ...[
    '-o',
    'IdentityAgent=none',
    '-o',
    'IdentitiesOnly=yes',
    '-o',
    `IdentityFile=${key ?? 'none'}`,
  ],
];

/** Runs OpenSSH. `result` fills as it runs, and `done` adds the exit status. */
export function openssh(port, {flags = [], command = [], key, env} = {}) {
  const child = spawn('ssh', [...flags, ...sshOptions(port, key), `ada@${host}`, ...command], {
    env: {PATH: process.env.PATH, TERM: 'xterm-256color', ...env},
  });
  child.stdin.on('error', () => {});
  onTestFinished(() => void child.kill('SIGKILL'));
  return {child, ...collect(child.stdout, child.stderr, child)};
}
