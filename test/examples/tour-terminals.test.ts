import {describe, expect, test} from 'vitest';
import {cli, runInPty} from '../support/command.js';
import {hostExample} from '../support/examples.js';
import {lacks} from '../support/programs.js';
import {project} from '../support/project.js';
import {host, sshOptions} from '../support/ssh.js';
import {runInTmux} from '../support/tmux.js';

/** The bytes of a left click on some text. */
function clickOn(lines, text) {
  const row = lines.findIndex(line => line.includes(text));
  const at = `${lines[row].indexOf(text) + 1};${row + 1}`;
  return `\x1b[<0;${at}M\x1b[<0;${at}m`;
}

describe.skipIf(lacks('tmux'))('in tmux', () => {
  test('the tour takes keys, clicks and resizes, and gives the terminal back', async () => {
    const pane = runInTmux(
      project(),
      `'${process.execPath}' '${cli}' try; echo "left with $?"; cat`,
    );
    const modes = () => pane.tmux('display', '-p', '#{alternate_on} #{mouse_any_flag}').trim();
    await pane.shows('React for the terminal');
    expect(modes()).toBe('1 1');

    pane.tmux('send-keys', 'Enter');
    await pane.shows('Files are routes');
    pane.tmux('send-keys', 'Up', 'Up', 'Up', 'Up', 'Enter');
    await pane.shows('Hello from mars');

    pane.type(clickOn(pane.lines(), 'Grid'));
    await pane.shows('Wider');
    pane.type(clickOn(pane.lines(), 'Wider'));
    await pane.shows('<Col span={5} />');

    for (const [columns, name, across] of [
      [50, 'xs', 1],
      [100, 'md', 3],
      [140, 'lg', 4],
      [80, 'sm', 2],
    ]) {
      pane.resize(columns, 36);
      await pane.shows(`${columns}×36 ${name}`);
      const firstRow = () => pane.lines().find(line => line.includes('One')) ?? '';
      await expect.poll(() => firstRow().match(/╭[^╮]+╮/g)?.length).toBe(across);
      expect(firstRow()).toHaveLength(columns - 1);
    }

    await pane.shows('Quit');
    pane.type(clickOn(pane.lines(), 'Quit'));
    await pane.shows('left with 0');
    expect(modes()).toBe('0 0');
  });
});

describe.skipIf(lacks('ssh'))('through OpenSSH', () => {
  test('two visitors each have a tour of their own', async () => {
    const port = await hostExample('tour');
    const visit = (user, columns) =>
      runInPty(project(), ['ssh', ...sshOptions(port), `${user}@${host}`], {columns, rows: 30});
    const [ada, bob] = [visit('ada', 80), visit('bob', 140)];
    const click = (visitor, text) =>
      visitor.type(clickOn(visitor.emulator.text().split('\n'), text));
    await ada.shows('80×30 sm');
    await bob.shows('140×30 lg');

    ada.type('\r');
    await bob.shows('Dark and light');
    click(bob, 'Dark and light');
    await ada.shows('Files are routes');
    await bob.shows('gruvbox');
    click(bob, 'gruvbox');
    await bob.shows("theme: 'gruvbox'");
    ada.type('5');
    await ada.shows("theme: 'default'");

    ada.resize(50, 30);
    await ada.shows('50×30 xs');
    ada.type('q');
    expect(await ada.exited).toBe(0);
    click(bob, 'Next');
    await bob.shows('Only changes are sent');
    await bob.shows('140×30 lg');
  });
});
