import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {connect, rawSocket, scratchFolder, visit} from '../support/ssh.js';
import {pidOf, runSite, startSite} from './processes.js';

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
