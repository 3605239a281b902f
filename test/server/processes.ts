import {execFile, spawn} from 'node:child_process';
import {once} from 'node:events';
import {connect, createServer} from 'node:net';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';
import {expect, onTestFinished} from 'vitest';
import {freePort, host, scratchFolder} from '../support/ssh.js';

const run = promisify(execFile);

/** Runs a program until the test ends. */
export function startProgram(command, args, options = {}) {
  const child = spawn(command, args, {stdio: ['ignore', 'pipe', 'pipe'], ...options});
  const exited = once(child, 'close').then(([status, signal]) => status ?? signal);
  const program = {child, exited, stdout: '', stderr: ''};
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', text => {
      program[name] += text;
    });
  }
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  return program;
}

/** Runs a Node script that serves, and reads its log. */
export function runServer(args, options) {
  const program = startProgram(process.execPath, args, options);
  const lines = () =>
    program.stderr
      .split('\n')
      .slice(0, -1)
      .filter(line => line.startsWith('{'));
  const logged = name =>
    lines()
      .map(line => JSON.parse(line))
      .filter(({event}) => event === name);
  async function listening() {
    const isSettled = () => logged('listening').length > 0 || program.child.exitCode !== null;
    await expect.poll(isSettled, {timeout: 50_000}).toBe(true);
    expect(logged('listening'), program.stderr).toHaveLength(1);
    return Object.assign(program, logged('listening')[0]);
  }
  return Object.assign(program, {logged, listening});
}

const site = fileURLToPath(new URL('fixtures/site.mjs', import.meta.url));

export const runSite = (options = {}) =>
  runServer([site, JSON.stringify({hostKey: join(scratchFolder(), 'host_key'), ...options})]);

export const startSite = options => runSite(options).listening();

export const isOpen = port =>
  new Promise(resolve => {
    const socket = connect(port, host, () => resolve(Boolean(socket.destroy())));
    socket.on('error', () => resolve(false));
  });

/** A Redis that saves nothing unless told to. `cli` runs a command, and gives its output. */
export async function startRedis(port, ...settings) {
  const chosen = port ?? (await freePort());
  const args = [
    '--port',
    chosen,
    '--bind',
    host,
    '--save',
    '',
    '--dir',
    scratchFolder(),
    ...settings,
  ];
  const program = startProgram('redis-server', args.map(String));
  await expect.poll(() => program.stdout).toContain('Ready to accept connections');
  const cli = async (...command) =>
    (await run('redis-cli', ['-h', host, '-p', chosen, ...command].map(String))).stdout.trim();
  async function kill() {
    program.child.kill('SIGKILL');
    await program.exited;
  }
  return {...program, port: chosen, url: `redis://${host}:${chosen}`, cli, kill};
}

/**
 * Stands between a server and its Redis. `fault(bytes)` sees what the server sends, and may
 * answer 'lose request', 'lose reply' or 'go silent'. Bytes take `delay` milliseconds each way.
 */
export async function startRelay(target, {delay = 0} = {}) {
  const sockets = new Set();
  const relay = {
    url: '',
    fault: _bytes => undefined,
    isCut: false,
    connections: 0,
    /** Closes every connection, and each new one until `mend`. */
    cut() {
      relay.isCut = true;
      for (const socket of sockets) socket.destroy();
    },
    mend() {
      relay.isCut = false;
    },
  };
  const pass = (bytes, socket) =>
    delay ? setTimeout(() => socket.write(bytes), delay) : socket.write(bytes);
  const listener = createServer({noDelay: true}, near => {
    relay.connections++;
    if (relay.isCut) return void near.destroy();
    const far = connect({port: target, host, noDelay: true});
    let fault = '';
    const cut = () => [near, far].map(socket => socket.destroy());
    for (const socket of [near, far]) sockets.add(socket.on('error', cut).on('close', cut));
    near.on('data', bytes => {
      fault ||= relay.fault(bytes);
      if (fault === 'lose request') cut();
      else if (fault !== 'go silent') pass(bytes, far);
    });
    far.on('data', bytes => {
      if (fault === 'lose reply') cut();
      else if (!fault) pass(bytes, near);
    });
  }).listen(0, host);
  await once(listener, 'listening');
  onTestFinished(() => {
    listener.close();
    relay.cut();
  });
  relay.url = `redis://${host}:${listener.address().port}`;
  return relay;
}

export const fetchFrom = (site, path) => fetch(`http://${host}:${site.metricsPort}${path}`);

export const pidOf = terminal => Number(/pid (\d+)/.exec(terminal.screen.text())[1]);
