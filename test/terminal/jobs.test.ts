import {readFileSync} from 'node:fs';
import {setTimeout as pause} from 'node:timers/promises';
import {fileURLToPath} from 'node:url';
import {describe, expect, onTestFinished, test} from 'vitest';
import {answering} from '../support/answering.js';
import {runInPty} from '../support/command.js';
import {lacks} from '../support/programs.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const bash = ['bash', '--norc', '--noprofile', '+o', 'history', '-i'];
const REPORTS = [1004, 2031, 2048];

/** Runs an app under bash, on a terminal that has every report and answers after `latency`. */
async function start(args, {latency = 0, before = ''} = {}) {
  const terminal = runInPty(fixtures, bash, {env: {PS1: '$ '}});
  const {emulator} = terminal;
  const traits = answering(emulator, {background: '#ffffff', offers: [2031, 2048]});
  let link = Promise.resolve();
  emulator.terminal.onData(reply => {
    link = Promise.all([link, pause(latency)]).then(() => terminal.type(reply));
  });
  const atPrompt = () => expect.poll(() => emulator.lines().at(-1)).toBe('$');
  await atPrompt();
  terminal.type(`${before}"${process.execPath}" jobs.mjs ${args}\r`);
  await expect.poll(() => emulator.text()).toMatch(/pid \d+\./);
  const pid = Number(/pid (\d+)\./.exec(emulator.text())[1]);
  function state() {
    try {
      const letter = /\) (\w)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))[1];
      return {T: 'stopped', Z: 'gone'}[letter] ?? 'running';
    } catch {
      return 'gone';
    }
  }
  onTestFinished(() => {
    if (state() !== 'gone') process.kill(pid, 'SIGKILL');
  });
  return {
    ...terminal,
    pid,
    traits,
    atPrompt,
    answered: () => link,
    is: expected => expect.poll(state).toBe(expected),
    reports: () => expect.poll(() => REPORTS.filter(mode => traits.on.has(mode))),
    async stop(how = () => terminal.type('\x1a')) {
      how();
      await terminal.shows('Stopped');
      await atPrompt();
    },
    /** Waits until the shell has run a command, and all before it is on the screen. */
    async run(command) {
      terminal.type(`clear; ${command}; echo $((6 * 7))\r`);
      await expect.poll(() => emulator.lines()).toContain('42');
    },
  };
}

describe.skipIf(lacks('bash') || process.platform !== 'linux')('as a job', () => {
  test.each(['keys', 'keys focus fullscreen', 'focus', ''])(
    'kill ends a stopped app, which draws nothing: %j',
    async flags => {
      const job = await start(`idle ${flags}`);
      await job.stop();
      await job.run('kill %1');
      await job.is('gone');
      job.type('echo $((7 * 7))\r');
      await job.shows('49\n');
      expect(job.emulator.text()).not.toMatch(/pid|\^\[/);
    },
  );

  test.each([
    ['with suspendTerminal', 's'],
    ['without it', 'b'],
  ])('kill ends an app that was stopped with its child, %s', async (_, key) => {
    const job = await start('idle keys focus');
    await job.reports().toEqual([1004]);
    job.type(key);
    await job.shows('ready');
    await job.stop(() => process.kill(-job.pid, 'SIGTSTP'));
    job.type('kill %1\r');
    await job.is('gone');
  });

  test('a stopped app that handles SIGTERM itself is left running to do so', async () => {
    const job = await start('idle keys graceful');
    await job.stop();
    job.type('kill %1\r');
    await job.shows('cleaned up');
  });

  test("an app that was stopped unprepared and killed leaves the shell's lines alone", async () => {
    const job = await start('behind unprepared');
    await job.stop();
    await job.run('kill %1');
    await job.is('gone');
    await expect.poll(() => job.emulator.cursor.isVisible).toBe(true);
    expect(job.emulator.text()).not.toContain('held back');
  });

  test('kill ends an app after SIGSTOP', async () => {
    const job = await start('idle keys');
    await job.stop(() => process.kill(job.pid, 'SIGSTOP'));
    job.type('kill %1\r');
    await job.is('gone');
  });

  test.each([
    ['fg brings it back', 'fg\rx', job => job.shows('typed [x]')],
    ['kill ends it', 'kill %1\r', job => job.is('gone')],
    ['a hang-up ends it', 'kill -HUP $$\r', job => job.is('gone')],
  ])('after bg, an app that reads keys stops again, and %s', async (_, keys, check) => {
    const job = await start('idle keys');
    await job.stop();
    await job.run('bg; wait');
    await job.is('stopped');
    job.type(keys);
    await check(job);
  });

  test('after bg and fg, an app that reads no keys gets its reports again', async () => {
    const job = await start('idle focus scheme');
    await job.reports().toEqual([1004, 2031]);
    await job.stop();
    await job.run('bg');
    await job.shows('pid');
    await job.reports().toEqual([]);
    job.type('fg\r');
    await job.reports().toEqual([1004, 2031]);
    job.type('\x1b[O');
    await job.shows('focus false');
  });

  test.each([
    'prompt focus',
    'prompt scheme',
    'prompt scheme focus keys',
    'listener scheme focus keys',
    'listener scheme',
  ])('a reader that starts while an answer is due hears only keys: %s', async args => {
    const job = await start(args, {latency: 200});
    await job.shows('ready');
    await job.answered();
    job.type('joe\r');
    await job.shows('read "joe"');
    await job.is('gone');
  });

  test('an app that only follows reports leaves stdin to a child, and exits', async () => {
    const job = await start('child scheme focus');
    await job.shows('0 listeners');
    await job.is('gone');
  });

  test('no report that the app did not ask for is on while a child runs', async () => {
    const job = await start('idle keys painted fullscreen');
    await expect.poll(() => job.traits.asked).toContain('mode 2031');
    await job.answered();
    job.type('x');
    await job.shows('typed [x]');
    job.type('b');
    await job.shows('ready');
    await job.reports().toEqual([]);
  });

  test('a terminal with no size is asked to report it', async () => {
    const job = await start('idle fullscreen', {before: 'stty rows 0 cols 0; '});
    await job.reports().toEqual([2048]);
  });

  test('setRawMode(false) gives a child a cooked, quiet terminal, despite useInput', async () => {
    const job = await start('idle keys focus scheme');
    await job.reports().toEqual([1004, 2031]);
    job.type('r');
    await job.shows(' icanon\nready');
    await job.reports().toEqual([]);
    job.type('joe\r');
    await job.reports().toEqual([1004, 2031]);
    await job.shows('read [joe]');
    job.type('x');
    // The child has moved the cursor, so only the cells that change are where they can be read.
    await job.shows('rx]');
  });
});
