import {expect, test} from 'vitest';
import {visit} from '../support/ssh.js';
import {isOpen, startSite} from './processes.js';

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
  'SIGTERM stops accepting and lets sessions go on, with %i workers',
  async workers => {
    const {site, terminal} = await visited({workers, gracePeriod: 600_000, metrics: {port: 0}});
    site.child.kill('SIGTERM');
    await expect.poll(() => isOpen(site.port)).toBe(false);
    expect((await fetch(`http://127.0.0.1:${site.metricsPort}/health`)).status).toBe(503);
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
