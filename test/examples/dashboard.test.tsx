import {spawn} from 'node:child_process';
import {randomUUID} from 'node:crypto';
import {once} from 'node:events';
import {describe, expect, onTestFinished, test} from 'vitest';
import {platen} from '../support/command.js';
import {hostExample, openExample} from '../support/examples.js';
import {project} from '../support/project.js';
import {connect, exec, visit} from '../support/ssh.js';

const open = (url, options) => openExample('dashboard', url, options);

/** A real process with a secret among its arguments. */
async function startProcess(code = '') {
  const secret = randomUUID().slice(0, 8);
  const script = `${code.replace('SECRET', secret)};console.log();process.stdin.resume()`;
  const child = spawn(process.execPath, ['-e', script, secret]);
  onTestFinished(() => void child.kill());
  await once(child.stdout, 'data');
  return {child, pid: child.pid, secret};
}

const pidsOf = app => [...app.text().matchAll(/^│ [❯ ] +(\d+) /gm)].map(([, pid]) => Number(pid));

test('a process is found by its command, opened and closed, and its end is noticed', async () => {
  const {child, pid, secret} = await startProcess();
  const app = await open();
  await app.type(`/${secret}`);
  await app.waitFor(() => `${pidsOf(app)}` === `${pid}`);
  await app.press('enter', 'enter');
  await app.waitFor(
    new RegExp(`\\(${pid}\\).*Parent .*\\(${process.pid}\\).*Command .*${secret}`, 's'),
  );

  await app.press('escape');
  await app.waitFor(`/ ${secret}`);
  await app.press('enter');
  await app.waitFor('Parent');
  child.kill();
  await app.waitFor('This process has ended');
  await app.click('Close');
  await app.waitFor('No process matches');
  await app.type('/');
  await app.press('escape');
  await app.waitFor(() => pidsOf(app).length > 1);
});

test('a heading sorts the table, either way', async () => {
  const app = await open();
  await app.click('PID');
  expect(pidsOf(app).length).toBeGreaterThan(1);
  expect(pidsOf(app)).toEqual(pidsOf(app).sort((a, b) => a - b));
  await app.press('S');
  expect(pidsOf(app)).toEqual(pidsOf(app).sort((a, b) => b - a));
});

test.each([
  [50, ['PID', 'Name', 'CPU %', 'Memory'], ['User', 'Cores', 'now']],
  [80, ['User', 'State', 'now'], ['Command', 'Cores']],
  [100, ['Command', 'Cores'], ['Memory by program']],
  [200, ['Command', 'Cores', 'Memory by program'], []],
])('at %i columns it fills the window with what fits', async (columns, shown, hidden) => {
  const app = await open('/?filter=no-such-program', {columns: 70});
  await app.resize(columns, 30);
  for (const text of shown) expect(app.text()).toContain(text);
  for (const text of hidden) expect(app.text()).not.toContain(text);
  expect(app.lines()[28]).toMatch(new RegExp(`^╰.{${columns - 2}}╯$`));
});

test('with no terminal it prints the busiest processes, or fails for one that is not there', async () => {
  const {status, stdout} = await platen(project(), 'demo', 'dashboard');
  expect(status).toBe(0);
  expect(stdout).toMatch(/CPU \d+%.*Memory \d+%.*PID.*\d+ of \d+/s);
  expect(await platen(project(), 'demo', 'dashboard', '--url', '/process/none')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('No process or page is at /process/none'),
  });
});

describe('a visitor', () => {
  test('sees no command line and cannot search them, even while the owner does', async () => {
    const {pid, secret} = await startProcess();
    const owner = await open(`/process/${pid}?filter=${pid}`, {columns: 200});
    await owner.waitFor(secret);
    const options = {columns: 200, session: {isRemote: true}};
    const visitor = await open(`/process/${pid}?filter=${pid}`, options);
    expect(pidsOf(visitor)).toContain(pid);
    expect(visitor.text()).not.toMatch(new RegExp(`${secret}|Command`));
    expect((await open(`/?filter=${secret}`, options)).text()).toContain('No process matches');
  });

  test('is sent none over SSH on any route, nor one that a process put in its name', async () => {
    const started = [await startProcess(), await startProcess("process.title='npm SECRET'")];
    const port = await hostExample('dashboard');
    const client = await connect(port);
    for (const {pid, secret} of started) {
      for (const command of [`/?filter=${pid}`, `/process/${pid}`]) {
        const terminal = await visit(port, {command, columns: 200, rows: 40});
        await terminal.shows(new RegExp(`${pid} +\\w|\\(${pid}\\)`));
        const {stdout, status} = await exec(client, command);
        expect([status, stdout]).toEqual([0, expect.stringContaining(`${pid}`)]);
        expect(terminal.output + stdout).not.toContain(secret);
      }
    }
  });
});
