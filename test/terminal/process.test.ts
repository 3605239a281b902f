import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {describe, expect, onTestFinished, test} from 'vitest';
import {run, runInPty, userEnvironment} from '../support/command.js';
import {lacks} from '../support/programs.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const app = (name, options = {}) =>
  `"${process.execPath}" app.mjs ${name} '${JSON.stringify(options)}'`;

/** Runs a command, then reports its status and whether the terminal is back in line mode. */
const inShell = command =>
  runInPty(
    fixtures,
    ['sh', '-c', `${command}; echo "status $?"; stty -a | grep -o '.icanon'; echo end; read _`],
    {columns: 100, rows: 60},
  );

const pidOf = ({emulator}) => Number(/pid (\d+)\./.exec(emulator.text())[1]);

function expectRestored({emulator}) {
  const {mouseTrackingMode, bracketedPasteMode, wraparoundMode} = emulator.modes;
  expect([
    emulator.isAlternate,
    emulator.cursor.isVisible,
    mouseTrackingMode,
    bracketedPasteMode,
    wraparoundMode,
  ]).toEqual([false, true, 'none', false, true]);
}

test.each([
  ['a throw in render', 'r', 1, 'ERROR  it broke'],
  ['a throw in a key handler', 'h', 1, 'ERROR  it broke'],
  ['a throw in a timer', 't', 1, 'Error: it broke'],
  ['a rejection', 'p', 1, 'Error: it broke'],
  ['process.exit', 'x', 3, ''],
  ['Ctrl+C', '\x03', 0, ''],
  ['SIGTERM', undefined, 143, ''],
  ['SIGHUP', undefined, 129, ''],
])(
  'with the mouse and fullscreen on, %s restores every mode once',
  async (cause, key, status, message) => {
    const terminal = inShell(app('keys', {fullscreen: true, kittyKeyboard: {mode: 'enabled'}}));
    const resets = [];
    for (const id of [
      {prefix: '?', final: 'l'},
      {prefix: '<', final: 'u'},
    ]) {
      terminal.emulator.terminal.parser.registerCsiHandler(id, ([mode]) => {
        resets.push(mode);
        return false;
      });
    }
    await terminal.shows('typed []');
    expect(terminal.emulator.modes.mouseTrackingMode).toBe('drag');
    resets.length = 0;
    if (key) terminal.type(key);
    else process.kill(pidOf(terminal), cause);
    await terminal.shows(`status ${status}\n icanon\nend`);
    expectRestored(terminal);
    expect(resets.sort((a, b) => a - b)).toEqual([0, 1002, 1006, 1049, 2004]);
    expect(terminal.emulator.text()).toContain(message);
  },
);

test('an app with nothing to wait for draws once and exits', async () => {
  const terminal = inShell(app('still'));
  await terminal.shows('just this\nstatus 0');
  expectRestored(terminal);
  expect(terminal.emulator.cell(0, 0)).toEqual({text: 'j', fg: 2});
});

test('a Node warning lands above an inline frame, and waits for exit in fullscreen', async () => {
  const [inline, fullscreen] = [{}, {fullscreen: true}].map(options =>
    inShell(app('keys', options)),
  );
  for (const terminal of [inline, fullscreen]) {
    await terminal.shows('typed []');
    terminal.type('w');
    await terminal.shows('typed [w]');
  }
  await expect
    .poll(() => inline.emulator.text())
    .toMatch(/^\(node:\d+\) Warning: mind the gap\n.*\n┌─+┐\n│typed \[w\].*│\n└─+┘$/);
  expect(fullscreen.emulator.text()).not.toContain('mind the gap');
  fullscreen.type('\x03');
  await fullscreen.shows('mind the gap');
});

test('keys typed during start-up are delivered, Enter included', async () => {
  const terminal = inShell(app('keys'));
  terminal.type('ab\rc');
  await terminal.shows('typed [ab⏎c]');
});

describe.skipIf(lacks('bash'))('job control', () => {
  test('after Ctrl+Z the shell works, and fg brings back the modes and the frame at the new size', async () => {
    const terminal = runInPty(fixtures, ['bash', '--norc', '--noprofile', '+o', 'history', '-i'], {
      env: {PS1: '$ '},
    });
    terminal.type(`${app('keys', {fullscreen: true, suspendOnCtrlZ: true})}\r`);
    await terminal.shows('typed [] at 80');
    terminal.type('\x1a');
    await terminal.shows('Stopped');
    await expect.poll(() => terminal.emulator.lines().at(-1)).toBe('$');
    expect([terminal.emulator.isAlternate, terminal.emulator.modes.mouseTrackingMode]).toEqual([
      false,
      'none',
    ]);
    terminal.resize(60, 20);
    terminal.type('echo $((6 * 7))\r');
    await terminal.shows('\n42\n');
    terminal.type('fg\r');
    await terminal.shows('typed [] at 60');
    terminal.type('a');
    await terminal.shows('typed [a]');
    expect([terminal.emulator.lines().length, terminal.emulator.modes.mouseTrackingMode]).toEqual([
      3,
      'drag',
    ]);
    terminal.type('\x03');
    await terminal.shows('\n42\n');
  });
});

test('with piped input, keys come from the controlling terminal', async () => {
  const terminal = inShell(`echo data | ${app('piped')}`);
  await terminal.shows('read data, typed []');
  terminal.type('a');
  await terminal.shows('typed [a]');
  terminal.type('\x03');
  await terminal.shows('status 0\n icanon');
});

test('with piped input and no terminal at all, the app renders without keys', async () => {
  const child = spawn('sh', ['-c', `echo data | ${app('piped', {interactive: true})}`], {
    cwd: fixtures,
    env: userEnvironment(),
    detached: true,
  });
  const [[status], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    child.stdout.toArray(),
    child.stderr.toArray(),
  ]);
  expect([status, stderr]).toEqual([0, []]);
  expect(stdout.join('')).toContain('read data, typed []');
});

test('a reader that stops reading ends the app quietly', async () => {
  const result = await run(fixtures, [
    'sh',
    '-c',
    `(${app('ticker')}; echo "status $?" >&2) | head -1`,
  ]);
  expect(result).toEqual({status: 0, stdout: 'item 0\n', stderr: 'status 0\n'});
});

test('a terminal that is closed mid-animation ends the app quietly', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'platen-closed-'));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  // The outer shell is killed, which closes the pty; the inner one lives to tell what happened.
  const inner = `trap '' HUP; (exec ${app('ticker')} 2>"${folder}/errors"); touch "${folder}/ended"`;
  const terminal = runInPty(fixtures, ['sh', '-c', `(${inner}) & read _; kill -9 $$`]);
  await terminal.shows('item 3');
  terminal.type('\r');
  await expect.poll(() => existsSync(join(folder, 'ended'))).toBe(true);
  expect(readFileSync(join(folder, 'errors'), 'utf8')).toBe('');
});
