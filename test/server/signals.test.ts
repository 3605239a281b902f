import {createServer} from 'node:net';
import {describe, expect, test} from 'vitest';
import {lacks} from '../support/programs.js';
import {host, visit} from '../support/ssh.js';
import {fetchFrom, isOpen, startRedis, startSite} from './processes.js';

async function expectSentAway(terminal) {
  await terminal.status;
  expect(terminal.screen.isAlternate).toBe(false);
  expect(terminal.screen.cursor.isVisible).toBe(true);
  expect(terminal.screen.text()).toContain('The server is shutting down.');
}

async function visited(options) {
  const site = await startSite(options);
  const terminal = await visit(site.port);
  await terminal.shows('count 0.');
  return {site, terminal};
}

test.each([1, 2])(
  'SIGTERM frees both ports and lets sessions go on, with %i workers',
  async workers => {
    const {site, terminal} = await visited({workers, gracePeriod: 600_000, metrics: {port: 0}});
    site.child.kill('SIGTERM');
    await expect.poll(() => isOpen(site.port)).toBe(false);
    await expect(fetchFrom(site, '/health')).rejects.toThrow();
    const replacement = await startSite({port: site.port, metrics: {port: site.metricsPort}});
    expect((await fetchFrom(replacement, '/health')).status).toBe(200);
    terminal.type('+');
    await terminal.shows('stored 1.');

    terminal.type('\x03');
    expect(await terminal.status).toBe(0);
    expect(await site.exited).toBe(0);
    expect(site.logged('session-end')).toHaveLength(1);
    expect(site.logged('stopped')).toHaveLength(1);
  },
);

test.each([1, 2])(
  'after the grace period every terminal is restored, with %i workers',
  async workers => {
    const {site, terminal} = await visited({workers, gracePeriod: 100});
    const second = await visit(site.port);
    await second.shows('count 0.');
    site.child.kill('SIGTERM');
    await Promise.all([terminal, second].map(expectSentAway));
    expect(await site.exited).toBe(0);
  },
);

test('SIGINT does not wait, and neither does a second SIGTERM', async () => {
  for (const signals of [['SIGINT'], ['SIGTERM', 'SIGTERM']]) {
    const {site, terminal} = await visited({gracePeriod: 600_000});
    for (const signal of signals) {
      site.child.kill(signal);
      await expect.poll(() => site.logged('stopping')).toHaveLength(1);
    }
    await expectSentAway(terminal);
    expect(await site.exited).toBe(0);
  }
});

test.each(['SIGINT', 'SIGTERM'])('%s to every process at once still gives 0', async signal => {
  const {site, terminal} = await visited({workers: 2, gracePeriod: 100});
  for (const {worker} of site.logged('worker-start')) process.kill(worker, signal);
  site.child.kill(signal);
  await expectSentAway(terminal);
  expect(await site.exited).toBe(0);
});

test('a client that has stopped reading cannot hold up the exit', async () => {
  const {site, terminal} = await visited({gracePeriod: 0});
  terminal.client._sock.pause();
  site.child.kill('SIGTERM');
  expect(await site.exited).toBe(0);
});

test('if the primary process is killed, its workers restore their terminals and end', async () => {
  const {site, terminal} = await visited({workers: 2});
  site.child.kill('SIGKILL');
  await expectSentAway(terminal);
  // The workers share its output, which closes with the last of them.
  await site.exited;
});

describe.skipIf(lacks('redis-server'))('while Redis is down', () => {
  /** A server on which three updates wait, whose visitor has left. */
  async function withWaitingUpdates(options, lastKeys = '\x03') {
    const redis = await startRedis();
    const {site, terminal} = await visited({redis: redis.url, ...options});
    await redis.kill();
    await expect.poll(() => site.logged('redis-down')).toHaveLength(options.workers ?? 1);
    terminal.type('+++');
    await terminal.shows('made 3.');
    terminal.type(lastKeys);
    await terminal.status;
    return {site, redis};
  }

  const loss = {key: 'count', message: expect.stringContaining('loses 3 updates')};

  test.each([1, 2])('SIGTERM logs what is lost and gives 1, with %i workers', async workers => {
    const {site} = await withWaitingUpdates({workers, gracePeriod: 100});
    site.child.kill('SIGTERM');
    expect(await site.exited).toBe(1);
    expect(site.logged('error')).toMatchObject([loss]);
    expect(site.logged('stopped')).toHaveLength(1);
  });

  test.each([1, 2])('waiting updates get the grace period, with %i workers', async workers => {
    const {site, redis} = await withWaitingUpdates({workers, gracePeriod: 600_000});
    site.child.kill('SIGTERM');
    await expect.poll(() => site.logged('stopping')).toHaveLength(1);
    // Twelve tries to reconnect take longer than the two seconds that any server waits.
    let tries = 0;
    // A try is two sockets.
    const refuser = createServer(socket => {
      tries += 0.5;
      socket.destroy();
    }).listen(redis.port, host);
    await expect.poll(() => tries).toBeGreaterThan(12 * workers);
    await new Promise(resolve => refuser.close(resolve));

    const back = await startRedis(redis.port);
    expect(await site.exited).toBe(0);
    expect(await back.cli('HGET', 'platen:values', 'count')).toBe('3');
    expect(site.logged('error')).toEqual([]);
  });

  test.each([1, 2])('a second SIGTERM ends the wait, with %i workers', async workers => {
    const {site} = await withWaitingUpdates({workers, gracePeriod: 600_000});
    site.child.kill('SIGTERM');
    await expect.poll(() => site.logged('stopping')).toHaveLength(1);
    site.child.kill('SIGTERM');
    expect(await site.exited).toBe(1);
    expect(site.logged('error')).toMatchObject([loss]);
  });

  test('process.exit logs what is lost', async () => {
    const {site} = await withWaitingUpdates({}, 'exit\r');
    expect(await site.exited).toBe(3);
    expect(site.logged('error')).toMatchObject([loss]);
  });

  test('workers whose primary was killed log what is lost themselves', async () => {
    const {site} = await withWaitingUpdates({workers: 2});
    site.child.kill('SIGKILL');
    await site.exited;
    expect(site.logged('error')).toMatchObject([loss]);
  });

  test('with no update waiting, SIGTERM gives 0', async () => {
    const redis = await startRedis();
    const site = await startSite({redis: redis.url, gracePeriod: 600_000});
    await redis.kill();
    site.child.kill('SIGTERM');
    expect(await site.exited).toBe(0);
  });
});
