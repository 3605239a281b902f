import {execFileSync} from 'node:child_process';
import {chmodSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {describe, expect, onTestFinished, test} from 'vitest';
import {cli, runInPty} from '../support/command.js';
import {lacks} from '../support/programs.js';
import {project} from '../support/project.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const node = `"${process.execPath}"`;
const host = (options = {}) => `${node} host.mjs '${JSON.stringify(options)}'`;
const bash = ['bash', '--norc', '--noprofile', '+o', 'history', '-i'];

const pidOf = ({emulator}) => Number(/pid (\d+)\./.exec(emulator.text())[1]);
const atPrompt = ({emulator}) => expect.poll(() => emulator.lines().at(-1)).toBe('$');

async function inBash(command, cwd = fixtures) {
  const terminal = runInPty(cwd, bash, {env: {PS1: '$ '}});
  await atPrompt(terminal);
  terminal.type(`${command}\r`);
  return terminal;
}

test.each([
  ['COLUMNS=50 LINES=9', '', '50x9'],
  ['', '', '123x33'],
  ['', '2>/dev/null </dev/null', '123x33'],
])('a pipe is as wide as COLUMNS, or else the terminal: %j %j', async (env, redirect, size) => {
  const command = `${env} ${node} size.mjs ${redirect} | cat; read _`;
  const terminal = runInPty(fixtures, ['sh', '-c', command], {columns: 123, rows: 33});
  await terminal.shows(`size ${size}.`);
});

describe.skipIf(lacks('bash'))('under a shell', () => {
  test.each([
    ['Ctrl+C', 'spawnSync', '\x03', 's'],
    ['Ctrl+C', 'spawn', '\x03', 'a'],
    ['Ctrl+\\', 'spawnSync', '\x1c', 's'],
  ])('%s ends only the child that %s has lent the terminal to', async (_, __, signal, key) => {
    const terminal = await inBash(`ulimit -c 0; ${host()}`);
    await terminal.shows('typed []');
    terminal.type(key);
    await terminal.shows('asleep');
    terminal.type(signal);
    await terminal.shows(`typed [${key}]`);
    terminal.type('x');
    await terminal.shows(`typed [${key}x]`);
    expect(terminal.emulator.text()).toMatch(/'\nasleep\n\^.\n┌─+┐\n│typed.*\n└─+┘$/);
    process.kill(pidOf(terminal), 'SIGINT');
    await atPrompt(terminal);
  });

  test.each([
    [{fullscreen: true}, 'fg'],
    [{mouse: true}, 'fg'],
    [{mouse: true}, 'bg; wait; fg'],
  ])('after SIGSTOP, with %j, `%s` brings back the modes and the frame', async (options, back) => {
    const terminal = await inBash(host(options));
    const {emulator} = terminal;
    await terminal.shows('typed []');
    process.kill(pidOf(terminal), 'SIGSTOP');
    await terminal.shows('Stopped');
    // As a user would, who finds the terminal in that state.
    terminal.type(`printf '\\033c'; echo $((6 * 7))\r`);
    await terminal.shows('42\n$');
    terminal.resize(60, 20);
    terminal.type(`${back}\r`);
    await terminal.shows('typed []');
    terminal.type('x');
    await terminal.shows('typed [x]');
    const {mouseTrackingMode, bracketedPasteMode} = emulator.modes;
    expect([mouseTrackingMode, bracketedPasteMode, emulator.cursor.isVisible]).toEqual([
      'drag',
      true,
      false,
    ]);
    expect(emulator.isAlternate).toBe(options.fullscreen === true);
    expect(emulator.text().match(/┌.*/g)).toEqual([`┌${'─'.repeat(58)}┐`]);
    terminal.type('q');
    await atPrompt(terminal);
    expect(emulator.text()).toMatch(/^42\n\$ .*fg\n/);
  });

  test("after SIGSTOP, an animation does not draw on the shell's lines", async () => {
    const terminal = await inBash(`${node} app.mjs spinner '{"maxFps": 0}'`);
    await terminal.shows('frame 2');
    process.kill(pidOf(terminal), 'SIGSTOP');
    await atPrompt(terminal);
    // Long enough for its timer to be due.
    terminal.type('sleep 0.2; echo $((6 * 7)); fg\r');
    await expect.poll(() => terminal.emulator.text().match(/pid/g)).toHaveLength(2);
    expect(terminal.emulator.text()).toMatch(/; fg\n42\n".*app.mjs.*'\nframe \d+\npid/s);
  });

  test('SIGTSTP restores the terminal, and fg draws the frame once', async () => {
    const terminal = await inBash(host({mouse: true, suspendOnCtrlZ: true}));
    await terminal.shows('typed []');
    process.kill(pidOf(terminal), 'SIGTSTP');
    await atPrompt(terminal);
    expect(terminal.emulator.modes.mouseTrackingMode).toBe('none');
    terminal.type('fg\r');
    await expect.poll(() => terminal.emulator.modes.mouseTrackingMode).toBe('drag');
    terminal.type('x');
    await terminal.shows('typed [x]');
    expect(terminal.emulator.text().match(/typed \[x?\]/g)).toEqual(['typed []', 'typed [x]']);
  });

  test.skipIf(lacks('vim')).each([
    ['with', 'await suspendTerminal(edit)'],
    ['without', 'edit(); redraw()'],
  ])('Ctrl+Z in vim, run by a page %s suspendTerminal, gives the prompt', async (_, runs) => {
    const root = project({
      'note.txt': 'the note\n',
      'pages/index.tsx': `
        import {spawnSync} from 'node:child_process';
        import {useApp, useInput} from 'platen';
        import {useState} from 'react';
        const edit = () => void spawnSync('vim', ['-u', 'NONE', '-i', 'NONE', '-n', 'note.txt'], {stdio: 'inherit'});
        export default function Page() {
          const {suspendTerminal, redraw} = useApp();
          const [typed, setTyped] = useState('');
          useInput(async input => {
            if (input === 'e') { ${runs}; }
            setTyped(typed + input);
          });
          return 'typed [' + typed + ']';
        }`,
    });
    const terminal = await inBash(`${node} "${cli}" start`, root);
    await terminal.shows('typed []');
    terminal.type('e');
    await terminal.shows('the note');
    terminal.type('\x1a');
    await terminal.shows('Stopped');
    await atPrompt(terminal);
    terminal.type('fg\r');
    await terminal.shows('the note');
    terminal.type(':q\r');
    await terminal.shows('typed [e]');
    terminal.type('x');
    await terminal.shows('typed [ex]');
  });

  test.skipIf(lacks('screen')).each([{fullscreen: true}, {alternateScreen: true}])(
    'in GNU screen, the prompt comes back on a clean screen after %j',
    async options => {
      const folder = project({screenrc: 'startup_message off\naltscreen off\n'});
      chmodSync(folder, 0o700);
      const env = {SCREENDIR: folder, STY: '', PS1: '$ '};
      const screen = ['screen', '-U', '-c', `${folder}/screenrc`, '-S', 'platen'];
      const terminal = runInPty(fixtures, [...screen, ...bash], {env});
      onTestFinished(() => {
        execFileSync('screen', ['-S', 'platen', '-X', 'quit'], {env: {...process.env, ...env}});
      });
      await atPrompt(terminal);
      terminal.type(`${host(options)}\r`);
      await terminal.shows('typed []');
      terminal.type('q');
      await expect.poll(() => terminal.emulator.lines()).toEqual(['$']);
    },
  );
});

test.runIf(process.platform === 'linux')(
  'a process that is stopped and continued with no shell between keeps its one frame',
  async () => {
    const terminal = runInPty(fixtures, [process.execPath, 'host.mjs']);
    await terminal.shows('typed []');
    for (const signal of ['SIGSTOP', 'SIGCONT']) process.kill(pidOf(terminal), signal);
    for (const typed of ['x', 'xx']) {
      terminal.type('x');
      await terminal.shows(`typed [${typed}]`);
    }
    expect(terminal.emulator.lines()).toHaveLength(3);
  },
);
