import {once} from 'node:events';
import {createServer} from 'node:tls';
import {describe, expect, onTestFinished, test} from 'vitest';
import {lacks} from '../support/programs.js';
import {freePort, host} from '../support/ssh.js';
import {startRedis, startRelay} from './processes.js';
import {machine} from './redis-machine.js';

const isWrite = bytes => bytes.includes('HSET');
const refusalsIn = (stats, code) => Number(stats.match(`errorstat_${code}:count=(\\d+)`)?.[1]);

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

  test('a far machine stores its update while a near one never stops writing', async () => {
    const redis = await startRedis();
    const relay = await startRelay(redis.port, {delay: 40});
    const [near, far] = [await machine(redis.url), await machine(relay.url)];
    const nearUpdates = [];
    const busy = setInterval(() => nearUpdates.push(near.add()), 50);
    onTestFinished(() => clearInterval(busy));
    await expect.poll(far.count).toBeGreaterThan(2);

    // Each try is two round trips, so this bounds the time on a machine of any speed.
    let tries = 0;
    await far.store.state.update('count', 0, count => {
      tries++;
      return count + 1000;
    });
    expect(tries).toBeLessThanOrEqual(3);
    clearInterval(busy);
    await Promise.all(nearUpdates);
    for (const {count} of [near, far]) await expect.poll(count).toBe(1000 + nearUpdates.length);
    expect([near.events, far.events]).toEqual([['redis-up'], ['redis-up']]);
  });

  test('a machine that vanishes during its turn does not keep the key', async () => {
    const {url} = await startRedis();
    const [gone, other] = [await machine(url), await machine(url)];
    await gone.link.awaitTurn({key: 'count', writer: 'gone', lease: 300});
    expect(await other.add()).toBe(1);
  });

  test.each([
    ['36 values of 1 MB', 36, 1e6],
    ['one value of 36 MB', 1, 36e6],
    ['3,600 values of 10 kB', 3600, 1e4],
  ])('%s reach a running machine and a new one', async (_name, count, size) => {
    const {url} = await startRedis();
    const [writer, running] = [await machine(url), await machine(url)];
    const keys = Array.from({length: count}, (_, index) => `key ${index}`);
    await Promise.all(keys.map(key => writer.set(key, key.padEnd(size))));
    for (const reader of [running, await machine(url)]) {
      await expect.poll(() => reader.store.state.entries.size).toBe(count);
      expect(keys.filter(key => reader.get(key) !== key.padEnd(size))).toEqual([]);
      expect(reader.events).toEqual(['redis-up']);
    }
  });

  test('a value that Redis will never take is an error, and other updates go on', async () => {
    const {url} = await startRedis(undefined, '--proto-max-bulk-len', '1mb');
    const server = await machine(url);
    await expect(server.set('film', 'x'.repeat(2e6))).rejects.toThrow('proto-max-bulk-len');
    expect(server.losses()).toEqual(['film']);
    expect(await server.set('film', 'short')).toBe('short');
  });

  test('state that cannot be read stops the start, and the URL is not blamed', async () => {
    const redis = await startRedis();
    await redis.cli('HSET', 'platen:values', 'notes', '{oops');
    const {message} = await machine(redis.url).catch(failure => failure);
    expect(message).toContain("useShared('notes') cannot be read as JSON");
    expect(message).not.toContain('URL');
  });

  test('reconnects that fail are logged, once for each cause', async () => {
    const redis = await startRedis();
    const server = await machine(redis.url);
    await redis.kill();
    await expect
      .poll(() => server.logged('redis-error'))
      .toMatchObject([{during: 'reconnecting', message: expect.stringContaining('ECONNREFUSED')}]);

    const locked = await startRedis(redis.port, '--requirepass', 'new');
    const stats = () => locked.cli('-a', 'new', 'INFO', 'errorstats');
    await expect.poll(async () => refusalsIn(await stats(), 'NOAUTH')).toBeGreaterThan(30);
    const messages = server.logged('redis-error').map(({message}) => message);
    expect(messages.filter(message => /ECONNREFUSED|NOAUTH/.test(message))).toHaveLength(2);
  });

  test('a Redis that turns into a replica is logged once, and updates wait for a primary', async () => {
    const redis = await startRedis();
    const server = await machine(redis.url);
    await redis.cli('REPLICAOF', host, await freePort());
    const waiting = server.add();
    const stats = () => redis.cli('INFO', 'errorstats');
    await expect.poll(async () => refusalsIn(await stats(), 'READONLY')).toBeGreaterThan(3);
    await redis.cli('REPLICAOF', 'NO', 'ONE');
    expect(await waiting).toBe(1);
    expect(server.events).toEqual(['redis-up', 'redis-error']);
  });

  test('a Redis that is out of memory is logged once, and updates wait for room', async () => {
    const redis = await startRedis();
    const server = await machine(redis.url);
    await redis.cli('CONFIG', 'SET', 'maxmemory', '1');
    const waiting = [server.add(), server.set('other', 'kept')];
    const stats = () => redis.cli('INFO', 'errorstats');
    await expect.poll(async () => refusalsIn(await stats(), 'OOM')).toBeGreaterThan(10);
    await redis.cli('CONFIG', 'SET', 'maxmemory', '0');
    expect(await Promise.all(waiting)).toEqual([1, 'kept']);
    expect(server.events).toEqual(['redis-up', 'redis-error']);
    expect(server.logged('redis-error')[0].message).toContain('OOM');
  });
});

test.each([
  ['localhost', ['localhost']],
  // TLS forbids an address as the name.
  [host, []],
])('rediss://%s greets with the server names %j', async (name, expected) => {
  const names = new Set();
  const listener = createServer({
    SNICallback(serverName, done) {
      names.add(serverName);
      done(new Error('This test has no certificate.'));
    },
  }).listen(0, host);
  onTestFinished(() => void listener.close());
  await once(listener, 'listening');
  const greeted = once(listener, 'tlsClientError');
  await expect(machine(`rediss://${name}:${listener.address().port}`)).rejects.toThrow(
    'Cannot use',
  );
  await greeted;
  expect([...names]).toEqual(expected);
});
