import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {lacks} from '../support/programs.js';
import {scratchFolder} from '../support/ssh.js';
import {startRedis, startRelay} from './processes.js';
import {machine} from './redis-machine.js';

const hashes = ['platen:values', 'platen:versions', 'platen:histories'];

/** A machine that the test can cut off from Redis. */
async function distantMachine(redis) {
  const relay = await startRelay(redis.port);
  return {...(await machine(relay.url)), relay};
}

describe.skipIf(lacks('redis-server'))('when Redis loses data', () => {
  test.each([
    {before: 5, after: 6, kept: 6},
    {before: 5, after: 5, kept: 5},
    {before: 5, after: 3, kept: 5},
  ])(
    '$before updates, an empty Redis and $after from a new machine make $kept and an error',
    async ({before, after, kept}) => {
      const redis = await startRedis();
      const old = await distantMachine(redis);
      await old.addTimes(before);
      await old.set('untouched', 'kept');
      old.relay.cut();
      await redis.kill();
      await startRedis(redis.port);
      const fresh = await machine(redis.url);
      await fresh.addTimes(after);

      old.relay.mend();
      await expect.poll(old.losses).toEqual(['count']);
      expect(old.logged('error')[0].message).toContain("useShared('count') has two histories");
      await expect.poll(() => fresh.get('untouched')).toBe('kept');
      for (const {count} of [old, fresh]) await expect.poll(count).toBe(kept);
      expect([await old.add(), await fresh.add()]).toEqual([kept + 1, kept + 2]);
      expect(old.losses()).toEqual(['count']);
    },
  );

  test('a Redis that comes back from an old snapshot is brought up to date, with no error', async () => {
    const folder = ['--dir', scratchFolder()];
    const redis = await startRedis(undefined, ...folder);
    const server = await machine(redis.url);
    await server.addTimes(2);
    await redis.cli('SAVE');
    await server.addTimes(3);
    await redis.kill();
    await startRedis(redis.port, ...folder);
    await expect.poll(() => redis.cli('HGET', 'platen:values', 'count')).toBe('5');
    expect(server.losses()).toEqual([]);
  });

  test('updates that were only missed are no error', async () => {
    const redis = await startRedis();
    const [away, other] = [await distantMachine(redis), await machine(redis.url)];
    await away.addTimes(2);
    away.relay.cut();
    await other.addTimes(4);
    away.relay.mend();
    expect(await away.add()).toBe(7);
    expect([away.losses(), other.losses()]).toEqual([[], []]);
  });

  const evictions = [1, 2, 3, 4, 5, 6, 7].map(bits => [hashes.filter((_, i) => bits & (1 << i))]);

  test.each(evictions)('%j is put back while nothing is written', async evicted => {
    const redis = await startRedis();
    const servers = [await machine(redis.url), await machine(redis.url)];
    for (const server of servers) await server.addTimes(2);
    await servers[0].set('notes', ['kept']);
    await expect.poll(() => servers[1].get('notes')).toEqual(['kept']);
    await redis.cli('DEL', ...evicted);
    for (const hash of hashes) await expect.poll(() => redis.cli('HLEN', hash)).toBe('2');

    servers.push(await machine(redis.url));
    for (const server of servers) expect(server.get('notes')).toEqual(['kept']);
    for (const [index, server] of servers.entries()) expect(await server.add()).toBe(5 + index);
    expect(servers.flatMap(server => server.losses())).toEqual([]);
  });

  test.each(evictions)('an update just after %j is evicted builds on the value', async evicted => {
    const redis = await startRedis();
    const server = await machine(redis.url);
    await server.addTimes(3);
    await redis.cli('DEL', ...evicted);
    expect(await server.add()).toBe(4);
    expect((await machine(redis.url)).count()).toBe(4);
    expect(server.losses()).toEqual([]);
  });

  test('evicted values are put back on reconnecting, and a new machine waits for them', async () => {
    const redis = await startRedis();
    const old = await distantMachine(redis);
    await old.addTimes(3);
    old.relay.cut();
    await redis.cli('DEL', 'platen:values');
    const starting = machine(redis.url);
    old.relay.mend();
    const fresh = await starting;
    expect([old.count(), fresh.count()]).toEqual([3, 3]);
    expect([old.losses(), fresh.losses()]).toEqual([[], []]);
  });

  test('an evicted value that nobody holds is an error, and starts from its initial value', async () => {
    const redis = await startRedis();
    const old = await machine(redis.url);
    await old.addTimes(3);
    await old.store.close();
    await redis.cli('DEL', 'platen:values');
    const fresh = await machine(redis.url);
    expect(fresh.store.state.entries.has('count')).toBe(false);
    expect(await fresh.add()).toBe(1);
    expect(fresh.losses()).toEqual(['count']);
  });

  test.each([
    ['allkeys-lru', 1],
    ['volatile-ttl', 1],
    ['noeviction', 0],
  ])('the policy %s gets %i warnings', async (policy, count) => {
    const {url} = await startRedis(undefined, '--maxmemory-policy', policy);
    const warning = {message: expect.stringContaining(`maxmemory-policy ${policy}`)};
    expect((await machine(url)).logged('warning')).toMatchObject(Array(count).fill(warning));
  });

  const who = fc.nat(2);
  const step = fc.oneof(
    {weight: 8, arbitrary: fc.tuple(fc.constant('update'), who)},
    {weight: 2, arbitrary: fc.tuple(fc.constant('mend'), who)},
    fc.tuple(fc.constantFrom('cut', 'lose reply'), who),
    fc.tuple(fc.constant('evict'), fc.subarray(hashes, {minLength: 1})),
    fc.tuple(fc.constant('flush')),
  );
  const count = Number(process.env.SEEDS ?? 12);
  const runs = fc.sample(fc.array(step, {minLength: 40, maxLength: 40}), {numRuns: count, seed: 1});

  test.each(runs.map((steps, index) => ({steps, run: index + 1})))(
    'in random run $run the machines agree, and each update is there once or an error is logged',
    async ({steps, run}) => {
      // In every other run only the network fails, which excuses no loss.
      const isRedisSound = run % 2 === 0;
      const redis = await startRedis();
      const servers = await Promise.all([0, 1, 2].map(() => distantMachine(redis)));
      const updates = [];
      const append = server => {
        const id = updates.length;
        updates.push(server.store.state.update('list', [], list => [...list, id]));
      };
      const actions = {
        update: index => append(servers[index]),
        cut: index => servers[index].relay.cut(),
        mend: index => servers[index].relay.mend(),
        'lose reply'(index) {
          const faults = ['lose reply'];
          servers[index].relay.fault = bytes => (bytes.includes('HSET') ? faults.pop() : undefined);
        },
        evict: evicted => isRedisSound || redis.cli('DEL', ...evicted),
        flush: () => isRedisSound || redis.cli('FLUSHALL'),
      };
      for (const [action, argument] of steps) {
        await actions[action](argument);
        await redis.cli('PING');
      }
      for (const server of servers) server.relay.mend();
      for (const server of servers) append(server);
      await Promise.all(updates);

      const views = async () => [
        await redis.cli('HGET', 'platen:values', 'list'),
        ...servers.map(server => JSON.stringify(server.get('list'))),
      ];
      await expect.poll(async () => new Set(await views()).size).toBe(1);
      const list = servers[0].get('list').toSorted((a, b) => a - b);
      const losses = servers.flatMap(server => server.losses());
      if (isRedisSound) expect(losses).toEqual([]);
      if (!losses.includes('list')) expect(list).toEqual([...updates.keys()]);
    },
  );
});
