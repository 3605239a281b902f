import {setTimeout as pause} from 'node:timers/promises';
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {answering} from '../support/answering.js';
import {runInPty} from '../support/command.js';
import {lacks} from '../support/programs.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const app = name => `"${process.execPath}" ask.mjs ${name}`;
const readRest = 'echo "status $?"; echo ready; read line; echo "read [$line]"; read _';

/** A shell on a light terminal at the end of a slow link, which cuts each reply after its ESC. */
function overSlowLink(command, {isSilent = false, flags = '-c'} = {}) {
  const terminal = runInPty(fixtures, ['sh', flags, command]);
  const traits = answering(terminal.emulator, {background: '#ffffff', offers: [2031]});
  let link = Promise.resolve();
  terminal.emulator.terminal.onData(reply => {
    if (isSilent) return;
    for (const piece of [reply[0], reply.slice(1)]) {
      link = link.then(() => pause(30)).then(() => terminal.type(piece));
    }
  });
  return {
    ...terminal,
    traits,
    async expectNothingLeft() {
      await terminal.shows('ready');
      await link;
      terminal.type('mine\r');
      await terminal.shows('read [');
      expect(terminal.emulator.text()).toContain('ready\nmine\nread [mine]');
      expect(terminal.emulator.text()).not.toContain('^[');
    },
  };
}

test.each([
  ['the app exits', 'exit'],
  ['it calls process.exit', 'quit'],
  ['it is killed', 'killed'],
  ['it lends the terminal out', 'suspend'],
  ['it follows reports, reads no keys and runs out of work', 'brief'],
])('no reply is left for the next program when %s', async (_, name) => {
  const terminal = overSlowLink(`${app(name)}; ${readRest}`);
  await terminal.expectNothingLeft();
  expect(terminal.traits.asked).toContain('color 11');
  expect([1004, 2031].filter(mode => terminal.traits.on.has(mode))).toEqual([]);
});

test('a terminal that never answers is given up', async () => {
  const terminal = overSlowLink(`${app('exit')}; ${readRest}`, {isSilent: true});
  await terminal.shows('scheme undefined\nstatus 0');
  await terminal.expectNothingLeft();
});

test.each([
  ['an app that only prints', app('once')],
  ['a pipe', `${app('late')} | cat`],
  ['a job in the background', `${app('late')} & wait $!`],
])('%s asks nothing', async (_, command) => {
  const terminal = overSlowLink(`${command}; ${readRest}`, {flags: '-mc'});
  await terminal.shows('scheme undefined\nstatus 0');
  expect(terminal.traits.asked).toEqual([]);
});

test('for an app that reads no keys, Ctrl+C is still a signal', async () => {
  const terminal = overSlowLink(`trap : INT; ${app('idle')}; ${readRest}`);
  await terminal.shows('scheme light');
  await expect.poll(() => terminal.traits.on).toContain(2031);
  terminal.type('\x03');
  await terminal.shows('status 130');
  await terminal.expectNothingLeft();
});

test.skipIf(lacks('screen'))('GNU screen is sent only what it can show', async () => {
  const script = 'export SCREENDIR=$(mktemp -d); trap \'rm -r "$SCREENDIR"\' EXIT HUP';
  const terminal = runInPty(
    fixtures,
    ['sh', '-c', `${script}; screen -U -c /dev/null ${app('styles')}`],
    {env: {COLORTERM: 'truecolor', STY: '', TMUX: '', DISPLAY: '', WAYLAND_DISPLAY: ''}},
  );
  const {emulator} = terminal;
  let copied = '';
  emulator.terminal.parser.registerOscHandler(52, data => {
    copied = Buffer.from(data.slice(2), 'base64').toString();
    return true;
  });
  try {
    await terminal.shows('end');
    await expect.poll(() => copied).toBe('c'.repeat(2000));
    expect(emulator.lines()).toEqual(['orange italic link scheme undefined end']);
    expect([emulator.cell(0, 0), emulator.cell(7, 0)]).toEqual([{text: 'o', fg: 208}, {text: 'i'}]);
  } finally {
    // Hung up on, screen would detach and live on.
    terminal.type('\x03');
    await terminal.exited;
  }
});
