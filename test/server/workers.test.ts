import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {connect, rawSocket, scratchFolder, visit} from '../support/ssh.js';
import {fetchFrom, pidOf, runSite, startSite} from './processes.js';

async function arrive(site, username, options) {
  const terminal = await visit(site.port, {username, ...options});
  await terminal.shows('pid');
  return terminal;
}

test('visitors on different workers share state and presence', async () => {
  const site = await startSite({workers: 2});
  const [ada, bob] = [await arrive(site, 'ada'), await arrive(site, 'bob')];
  expect(new Set([pidOf(ada), pidOf(bob), site.child.pid]).size).toBe(3);
  for (let count = 0; count < 200; count++) {
    for (const terminal of [ada, bob]) terminal.type('+');
    await new Promise(setImmediate);
  }
  for (const terminal of [ada, bob])
    await terminal.shows('count 400.\nstored 200.\nhere: ada bob.');
});

test('limits and metrics count over all workers', async () => {
  const site = await startSite({
    workers: 2,
    limits: {sessions: 2, connectionsPerMinute: 3},
    metrics: {port: 0},
  });
  await arrive(site, 'ada');
  await arrive(site, 'bob');
  await (await visit(site.port)).shows('This server is full.');
  await expect(connect(site.port)).rejects.toThrow('Too many connections');
  const metrics = async () => (await fetch(`http://127.0.0.1:${site.metricsPort}/metrics`)).text();
  await expect
    .poll(metrics)
    .toMatch(/^platen_sessions 2$.*^platen_workers 2$.*^platen_sessions_total 2$/ms);
});

test('a dead worker is replaced, with the same key and state, and gives back its places', async () => {
  const hostKey = join(scratchFolder(), 'host_key');
  const site = await startSite({workers: 2, hostKey, limits: {sessions: 3}});
  const keys = new Set();
  const verifying = {hostHash: 'sha256', hostVerifier: key => Boolean(keys.add(key))};
  const [ada, bob] = [await arrive(site, 'ada', verifying), await arrive(site, 'bob', verifying)];
  ada.type('+');
  await bob.shows('count 1.\nstored 0.\nhere: ada bob.');

  rmSync(hostKey);
  process.kill(pidOf(ada), 'SIGKILL');
  await expect.poll(() => site.logged('worker-start')).toHaveLength(3);
  expect(site.logged('worker-exit')).toMatchObject([{worker: pidOf(ada), signal: 'SIGKILL'}]);
  await bob.shows('here: bob.');

  const later = [await arrive(site, 'cy', verifying), await arrive(site, 'di', verifying)];
  expect(later.map(pidOf)).toContain(site.logged('worker-start')[2].worker);
  for (const terminal of later) await terminal.shows('count 1.\nstored 0.\nhere: bob cy di.');
  expect(keys.size).toBe(1);
});

test('a PROXY header survives the way to a worker', async () => {
  const site = await startSite({workers: 2, proxies: ['127.0.0.1']});
  const sock = await rawSocket(site.port);
  sock.write('PROXY TCP4 192.0.2.7 192.0.2.1 5000 22\r\n');
  await (await visit(site.port, {sock})).shows('from 192.0.2.7.');
});

test('workers that cannot start stop the server, with their reason', async () => {
  const site = runSite({workers: 2, auth: {authorizedKeys: join(scratchFolder(), 'missing')}});
  expect(await site.exited).toBe(1);
  expect(site.stderr).toMatch(/Error: The authorized keys file .* cannot be read/);
  expect(site.logged('listening')).toEqual([]);
});

const metricsOf = site => async () => (await fetchFrom(site, '/metrics')).text();
const healthOf = site => async () => (await fetchFrom(site, '/health')).status;

/** Stops a worker's process until the result is called. */
function freeze(pid) {
  process.kill(pid, 'SIGSTOP');
  let isFrozen = true;
  function thaw() {
    if (isFrozen) process.kill(pid, 'SIGCONT');
    isFrozen = false;
  }
  onTestFinished(thaw);
  return thaw;
}

test('a worker that pauses gets no visitors until it turns again, and keeps its own', async () => {
  const site = await startSite({workers: 2, workerTimeout: 600_000, metrics: {port: 0}});
  const [ada, bob] = [await arrive(site, 'ada'), await arrive(site, 'bob')];
  const thaw = freeze(pidOf(ada));
  const later = await Promise.all(['cy', 'di', 'ed', 'flo'].map(name => arrive(site, name)));
  expect(new Set(later.map(pidOf))).toEqual(new Set([pidOf(bob)]));
  expect(await metricsOf(site)()).toMatch(/^platen_workers 1$/m);

  thaw();
  await expect.poll(metricsOf(site)).toMatch(/^platen_workers 2$/m);
  for (const terminal of [ada, ...later]) terminal.type('+');
  for (const terminal of [ada, ...later]) await terminal.shows('count 5.\nstored 1.');
  expect(site.logged('worker-exit')).toEqual([]);
});

test('while no worker turns, /health says so and visitors wait', async () => {
  const site = await startSite({workers: 2, workerTimeout: 600_000, metrics: {port: 0}});
  const thaws = site.logged('worker-start').map(({worker}) => freeze(worker));
  const ada = arrive(site, 'ada');
  await expect.poll(healthOf(site)).toBe(503);
  thaws[1]();
  expect(pidOf(await ada)).toBe(site.logged('worker-start')[1].worker);
  expect(await healthOf(site)()).toBe(200);
});

test('only so many sockets wait for a worker', async () => {
  const site = await startSite({workers: 2, workerTimeout: 600_000, metrics: {port: 0}});
  for (const {worker} of site.logged('worker-start')) freeze(worker);
  await expect.poll(healthOf(site)).toBe(503);
  for (let count = 0; count < 512; count++) await rawSocket(site.port);
  await expect(connect(site.port)).rejects.toThrow('The server is restarting.');
  await expect.poll(() => site.logged('refusal')).toMatchObject([{reason: 'workers'}]);
});

test('workers that hang are killed, counted and replaced, and a visitor waits for that', async () => {
  const site = await startSite({workers: 2, workerTimeout: 3000, metrics: {port: 0}});
  const culprits = [await arrive(site, 'ada'), await arrive(site, 'bob')];
  const pids = culprits.map(pidOf);
  for (const terminal of culprits) terminal.type('hang\r');
  await expect.poll(healthOf(site)).toBe(503);

  expect(pids).not.toContain(pidOf(await arrive(site, 'cy')));
  await expect
    .poll(metricsOf(site))
    .toMatch(/^platen_sessions_open 1$.*^platen_workers 2$.*^platen_worker_stalls_total 2$/ms);
  const stalled = site.logged('worker-stall').map(({worker}) => worker);
  expect(new Set(stalled)).toEqual(new Set(pids));
});

test('a socket that is on its way to a worker as it hangs is dealt again', async () => {
  const site = await startSite({workers: 2, workerTimeout: 3000});
  const ada = await arrive(site, 'ada');
  await arrive(site, 'bob');
  ada.type('hang at the next socket\r');
  ada.type('+');
  await ada.shows('count 1.');
  expect(pidOf(await arrive(site, 'cy'))).not.toBe(pidOf(ada));
  expect(site.logged('worker-stall')).toMatchObject([{worker: pidOf(ada)}]);
});

test('a worker that hangs does not sit out the grace period, and the status is 1', async () => {
  const site = await startSite({workers: 2, workerTimeout: 3000, gracePeriod: 600_000});
  const ada = await arrive(site, 'ada');
  site.child.kill('SIGTERM');
  await expect.poll(() => site.logged('stopping')).toHaveLength(1);
  ada.type('hang\r');
  expect(await site.exited).toBe(1);
  expect(site.logged('worker-stall')).toMatchObject([{worker: pidOf(ada)}]);
});
