import {userInfo} from 'node:os';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {readProc} from '../../examples/dashboard/machine/linux.js';
import {parsePs, parseVmStat, readPs} from '../../examples/dashboard/machine/macos.js';
import {Monitor} from '../../examples/dashboard/machine/monitor.js';
import {readMachine} from '../../examples/dashboard/machine/read-machine.js';
import {snapshotBetween} from '../../examples/dashboard/machine/snapshot.js';
import {lacks} from '../support/programs.js';
import {project} from '../support/project.js';

const reading = (time, busy, processes = []) => ({
  time,
  cores: [
    {busy, total: time},
    {busy: 0, total: time},
  ],
  memory: {used: 1, total: 4},
  load: [0, 0, 0],
  uptimeSeconds: 0,
  processes,
});

function expectThisProcess(processes) {
  const own = processes.find(({pid}) => pid === process.pid);
  const {user, system} = process.cpuUsage();
  expect(own).toMatchObject({parent: process.ppid, command: expect.stringContaining('node')});
  expect(userInfo().username).toContain(own.user.replace(/\+$/, ''));
  expect(own.memory / process.memoryUsage.rss()).toBeCloseTo(1, 0);
  expect(Math.abs(own.cpuSeconds - (user + system) / 1e6)).toBeLessThan(2);
}

describe('reading', () => {
  test('the machine agrees with what Node knows of this process', async () => {
    expectThisProcess((await readMachine({withCommands: true})).processes);
    const {processes} = await readMachine({withCommands: false});
    expect(processes.filter(({command}) => command !== undefined)).toEqual([]);
  });

  test.skipIf(lacks('ps'))('so does ps', async () => {
    expectThisProcess(await readPs({withCommands: true}));
  });

  test('/proc may hold brackets in a name, an unknown user and a process that has just ended', async () => {
    const root = project({
      'proc/uptime': '100.00 50.00\n',
      'proc/7/stat': '7 (a) R (b) S 1 7 7 0 -1 0 0 0 0 0 150 50 0 0 20 0 1 0 4000 0 0\n',
      'proc/7/status': 'Uid:\t1234\t1234\nVmRSS:\t    2 kB\n',
      'proc/7/cmdline': 'a\0--flag\0',
      'proc/8/cmdline': '',
    });
    expect(await readProc({withCommands: true}, root)).toEqual([
      {
        pid: 7,
        parent: 1,
        name: 'a) R (b',
        user: '1234',
        state: 'S',
        memory: 2048,
        cpuSeconds: 2,
        ageSeconds: 60,
        command: 'a --flag',
      },
    ]);
  });

  test("macOS's formats of ps and vm_stat", () => {
    const table = '  412     1 _www   Ss     2048 125:03.50 02-01:00:05 Web Helper      \n';
    expect(parsePs(table, '  412 /bin/helper -x\n')).toEqual([
      {
        pid: 412,
        parent: 1,
        name: 'Web Helper',
        user: '_www',
        state: 'S',
        memory: 2 ** 21,
        cpuSeconds: 7503.5,
        ageSeconds: 176_405,
        command: '/bin/helper -x',
      },
    ]);
    const statistics = `Mach Virtual Memory Statistics: (page size of 16384 bytes)
Pages free:                     9000.
Pages active:                    100.
Pages inactive:                 9000.
Pages wired down:                 20.
Pages stored in compressor:     9000.
Pages occupied by compressor:      3.`;
    expect(parseVmStat(statistics)).toBe(123 * 16_384);
  });
});

test('loads are rates between readings, and a pid that is used again starts afresh', () => {
  const at = (pid, cpuSeconds, ageSeconds) => ({pid, cpuSeconds, ageSeconds});
  const before = reading(1000, 0, [at(1, 10, 50), at(2, 30, 50)]);
  const now = reading(3000, 1000, [at(1, 13, 52), at(2, 0.5, 1)]);
  expect(snapshotBetween(before, now)).toMatchObject({
    cpu: 25,
    cores: [50, 0],
    memoryHistory: [25],
    processes: [{cpu: 150}, {cpu: 25}],
  });
});

test('the monitor samples once for all visitors, reads no commands for them, and stops with the last', async () => {
  const read = vi.fn(async () => reading(performance.now(), 0));
  const monitor = new Monitor(read, 20);
  await Promise.all([monitor.ready('visitor'), monitor.ready('visitor')]);
  expect(read).toHaveBeenCalledTimes(2);

  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
  onTestFinished(() => void vi.useRealTimers());
  const visitors = [vi.fn(), vi.fn(), vi.fn()];
  const stops = visitors.map(visitor => monitor.watch('visitor', visitor));
  await vi.advanceTimersByTimeAsync(100);
  expect(read).toHaveBeenCalledTimes(2 + 5);
  for (const visitor of visitors) expect(visitor).toHaveBeenCalledTimes(5);

  stops.pop()();
  await vi.advanceTimersByTimeAsync(20);
  expect(visitors.map(visitor => visitor.mock.calls.length)).toEqual([6, 6, 5]);
  for (const stop of stops) stop();
  expect(vi.getTimerCount()).toBe(0);
  expect(read).not.toHaveBeenCalledWith({withCommands: true});
});
