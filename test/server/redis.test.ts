import {describe, expect, onTestFinished, test} from 'vitest';
import {RedisLink} from '../../src/server/shared/redis-link.js';
import {Store} from '../../src/server/shared/store.js';
import {lacks} from '../support/programs.js';
import {freePort} from '../support/ssh.js';
import {startRedis, startRelay} from './processes.js';

async function machine(url) {
  const events = [];
  const store = new Store(new RedisLink(url, event => events.push(event)));
  await store.open();
  onTestFinished(() => store.close());
  return {
    store,
    events,
    add: () => store.state.update('count', 0, count => count + 1),
    count: () => store.state.entries.get('count')?.value,
    here: () => store.presence.list().map(({user}) => user),
  };
}

const isWrite = bytes => bytes.includes('HSET');

describe.skipIf(lacks('redis-server'))('with Redis', () => {
  test('a machine that starts later has the state and the visitors', async () => {
    const {url} = await startRedis();
    const first = await machine(url);
    await first.add();
    const leave = first.store.presence.join({id: '1', user: 'ada', since: 1});
    const second = await machine(url);
    expect(second.count()).toBe(1);
    await expect.poll(second.here).toEqual(['ada']);
    leave();
    await expect.poll(second.here).toEqual([]);
  });

  test('another database number is another app', async () => {
    const {url} = await startRedis();
    const [one, other, witness] = [
      await machine(`${url}/1`),
      await machine(url),
      await machine(`${url}/1`),
    ];
    await one.add();
    await expect.poll(witness.count).toBe(1);
    expect(await other.add()).toBe(1);
  });

  test('when requests and replies are lost, no update is lost or applied twice', async () => {
    const redis = await startRedis();
    const relay = await startRelay(redis.port);
    const [shaky, steady] = [await machine(relay.url), await machine(redis.url)];
    const faults = Array(4).fill(['lose reply', undefined, 'lose request', undefined]).flat();
    relay.fault = bytes => (isWrite(bytes) ? faults.shift() : undefined);

    const results = [];
    while (faults.length > 0)
      results.push(...(await Promise.all([shaky.add(), steady.add(), shaky.add()])));
    expect(results.toSorted((a, b) => a - b)).toEqual(results.map((_, index) => index + 1));
    for (const {count} of [shaky, steady]) await expect.poll(count).toBe(results.length);
    expect(shaky.events).toEqual(['redis-up', ...Array(8).fill(['redis-down', 'redis-up']).flat()]);
  });

  test('a connection that goes silent is replaced, and what was missed arrives', async () => {
    const redis = await startRedis();
    const relay = await startRelay(redis.port);
    const [shaky, steady] = [await machine(relay.url), await machine(redis.url)];
    const faults = ['go silent'];
    relay.fault = () => faults.shift();
    await expect.poll(() => faults).toEqual([]);
    await steady.add();
    await expect.poll(shaky.count).toBe(1);
    expect(shaky.events).toEqual(['redis-up', 'redis-down', 'redis-up']);
  });

  test('a Redis that restarts empty is given its state back, and waiting updates follow', async () => {
    const redis = await startRedis();
    const survivor = await machine(redis.url);
    await survivor.add();
    await survivor.store.state.update('other', null, () => 'kept');
    redis.child.kill('SIGKILL');
    await expect.poll(() => survivor.events).toContain('redis-down');
    const waiting = survivor.add();

    await startRedis(redis.port);
    expect(await waiting).toBe(2);
    const newcomer = await machine(redis.url);
    expect([newcomer.count(), newcomer.store.state.entries.get('other').value]).toEqual([
      2,
      'kept',
    ]);
  });

  test('a Redis that cannot be used stops the start, without showing the password', async () => {
    const {port} = await startRedis(undefined, '--requirepass', 'right');
    await machine(`redis://:right@127.0.0.1:${port}`);
    for (const target of [port, await freePort()]) {
      const error = await machine(`redis://:hunter2@127.0.0.1:${target}`).catch(failure => failure);
      expect(error.message).toContain(`Cannot use Redis at 127.0.0.1:${target} (`);
      expect(error.message).not.toContain('hunter2');
    }
  });
});
