import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {lacks} from '../support/programs.js';
import {freePort, scratchFolder, visit} from '../support/ssh.js';
import {isOpen, pidOf, startProgram, startRedis, startSite} from './processes.js';

const manual = readFileSync(new URL('../../docs/ssh/production.md', import.meta.url), 'utf8');

/** The manual's own configuration, with this test's addresses. One server gets PROXY version 1. */
async function startHaproxy(sites) {
  const port = await freePort();
  const servers = sites.values();
  const config = /```haproxy\n(.*?)```/s
    .exec(manual)[1]
    .replace(/bind \S+/, `bind 127.0.0.1:${port}`)
    .replace(/maxconn \d+/, 'maxconn 100')
    .replace(/[\d.]+:2222(.*)port \d+/g, (_line, between) => {
      const site = servers.next().value;
      return `127.0.0.1:${site.port}${between}port ${site.metricsPort}`;
    })
    .replace('send-proxy-v2', 'send-proxy');
  const path = join(scratchFolder(), 'haproxy.cfg');
  writeFileSync(path, config);
  startProgram('haproxy', ['-db', '-f', path]);
  await expect.poll(() => isOpen(port)).toBe(true);
  return port;
}

describe.skipIf(lacks('haproxy', 'redis-server'))('behind HAProxy, with Redis', () => {
  test('two servers count to 1,000 together, and one carries on when the other is killed', async () => {
    const hostKey = join(scratchFolder(), 'host_key');
    const options = {
      hostKey,
      redis: (await startRedis()).url,
      proxies: ['127.0.0.1'],
      metrics: {port: 0},
    };
    const sites = await Promise.all([startSite(options), startSite(options)]);
    const port = await startHaproxy(sites);
    // Linux answers on all of 127/8, which tells the visitor's address from the proxy's.
    const localAddress = process.platform === 'linux' ? '127.0.0.9' : '127.0.0.1';

    const terminals = [];
    for (const username of ['ada', 'bob', 'cy', 'di']) {
      terminals.push(await visit(port, {username, localAddress}));
      await terminals.at(-1).shows(`from ${localAddress}.`);
    }
    expect(new Set(terminals.map(pidOf))).toEqual(new Set(sites.map(site => site.child.pid)));

    for (let round = 0; round < 250; round++) {
      for (const terminal of terminals) terminal.type('+');
      await new Promise(resolve => setTimeout(resolve));
    }
    for (const terminal of terminals)
      await terminal.shows('count 1000.\nstored 250.\nhere: ada bob cy di.');

    sites[0].child.kill('SIGKILL');
    const survivors = terminals.filter(terminal => pidOf(terminal) === sites[1].child.pid);
    const names = survivors.map(({client}) => client.config.username).join(' ');
    survivors[0].type('+');
    await survivors[0].shows(`count 1001.\nstored 251.\nhere: ${names}.`);
    await (await visit(port, {username: 'eve'})).shows(
      `count 1001.\nstored 0.\nhere: ${names} eve.`,
    );
  });
});
