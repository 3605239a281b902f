import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {lacks} from '../support/programs.js';
import * as firstRelease from './fixtures/first-release/store.mjs';
import {startRedis} from './processes.js';
import {machine} from './redis-machine.js';

/** `commands` put back all that the first release left in Redis after it had stored `values`. */
const {commands, values} = JSON.parse(
  readFileSync(new URL('fixtures/first-release/redis.json', import.meta.url), 'utf8'),
);

async function redisWithOldState() {
  const redis = await startRedis();
  for (const command of commands) await redis.cli(...command);
  return redis;
}

const valuesOf = server =>
  Object.fromEntries([...server.store.state.entries].map(([key, {value}]) => [key, value]));

describe.skipIf(lacks('redis-server'))('beside the first release', () => {
  test('the state that it stored opens whole, and can be updated', async () => {
    const server = await machine((await redisWithOldState()).url);
    expect(valuesOf(server)).toStrictEqual({...values, cleared: undefined});
    expect(await server.add()).toBe(values.count + 1);
    expect(server.events).toEqual(['redis-up']);
  });

  test('the state that it stored is put back if Redis then loses it', async () => {
    const redis = await redisWithOldState();
    const server = await machine(redis.url);
    await redis.cli('DEL', 'platen:values');
    expect(valuesOf(await machine(redis.url))).toStrictEqual({...values, cleared: undefined});
    expect(server.losses()).toEqual([]);
  });

  test('it opens what this release stored, so an upgrade can be undone', async () => {
    const {url} = await redisWithOldState();
    const server = await machine(url);
    await server.add();
    await server.set('new', {kept: true});
    const old = await machine(url, firstRelease);
    expect(valuesOf(old)).toStrictEqual(valuesOf(server));
    expect(await old.add()).toBe(values.count + 2);
  });

  test('old and new servers count together, and see each other’s visitors', async () => {
    const {url} = await startRedis();
    const servers = [
      await machine(url, firstRelease),
      await machine(url),
      await machine(url, firstRelease),
      await machine(url),
    ];
    for (const [since, {store}] of servers.entries())
      store.presence.join({id: `${since}`, user: `user${since}`, since});
    await Promise.all(servers.map(server => server.addTimes(100)));
    for (const server of servers) {
      await expect.poll(server.count).toBe(400);
      await expect.poll(server.here).toEqual(['user0', 'user1', 'user2', 'user3']);
      expect(server.events).toEqual(['redis-up']);
    }
  });

  test('a large value reaches an old server, and comes from one', async () => {
    const {url} = await startRedis();
    const [old, fresh] = [await machine(url, firstRelease), await machine(url)];
    const [there, back] = ['é/"\u{1f600}'.repeat(50_000), 'b'.repeat(200_000)];
    await fresh.set('large', there);
    await expect.poll(() => old.get('large') === there).toBe(true);
    await old.set('large', back);
    await expect.poll(() => fresh.get('large') === back).toBe(true);
  });

  test('old and new servers put back the same state into an empty Redis', async () => {
    const redis = await startRedis();
    const servers = [await machine(redis.url, firstRelease), await machine(redis.url)];
    for (const server of [...servers, ...servers]) await server.add();
    await expect.poll(servers[0].count).toBe(4);
    await redis.kill();
    await startRedis(redis.port);
    for (const {events} of servers)
      await expect.poll(() => events.lastIndexOf('redis-up')).not.toBe(0);
    expect([await servers[0].add(), await servers[1].add()]).toEqual([5, 6]);
    expect(servers[1].losses()).toEqual([]);
  });
});
