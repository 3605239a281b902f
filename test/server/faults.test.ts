import {expect, test} from 'vitest';
import {visit} from '../support/ssh.js';
import {startSite} from './processes.js';

async function expectStillServed(terminal, count) {
  terminal.type('+');
  await terminal.shows(`stored ${count}.`);
}

test("a throw or a rejection ends only that visitor's session, wherever it comes from", async () => {
  const site = await startSite();
  const bystander = await visit(site.port, {username: 'bob'});
  const own = ['handler', 'async handler', 'handler timer'];
  const caused = ['render', 'layout effect', 'effect', 'effect timer', 'effect promise'];

  for (const [index, place] of [...own, ...caused].entries()) {
    const victim = await visit(site.port);
    await victim.shows('here: bob ada.');
    // The bystander's own key sets off the second kind, so a guess at the culprit would be wrong.
    if (own.includes(place)) victim.type(`${place}\r`);
    else bystander.type(`${place}:ada\r`);

    expect(await victim.status, place).toBe(1);
    expect(victim.screen.isAlternate, place).toBe(false);
    expect(victim.screen.cursor.isVisible, place).toBe(true);
    const [, session] = /^Something went wrong \(session (\w+)\)\.$/.exec(
      victim.screen.text().trim(),
    );
    expect(victim.output).not.toMatch(/secret|site\.mjs/);
    await expect
      .poll(() => site.logged('error').slice(index))
      .toMatchObject([
        {session, message: `secret from ${place}`, stack: expect.stringContaining('site.mjs')},
      ]);
    await expectStillServed(bystander, index + 1);
  }
});

test('a throw that belongs to nobody is logged, and the server carries on', async () => {
  const site = await startSite();
  const terminal = await visit(site.port);
  terminal.type('nobody\r');
  await expect.poll(() => site.logged('error')).toMatchObject([{message: 'secret from nobody'}]);
  expect(site.logged('error')[0].session).toBeUndefined();
  await expectStillServed(terminal, 1);
});

test('if the app calls process.exit, terminals are still restored', async () => {
  const site = await startSite();
  const [caller, other] = [await visit(site.port), await visit(site.port)];
  await other.shows('count');
  caller.type('exit\r');
  expect(await site.exited).toBe(3);
  await other.shows('shutting down');
  expect(other.screen.isAlternate).toBe(false);
});

test('a server whose log nobody reads any more goes on serving, and can be stopped', async () => {
  const site = await startSite();
  site.child.stderr.destroy();
  const terminal = await visit(site.port);
  await expectStillServed(terminal, 1);
  site.child.kill('SIGINT');
  await expect.poll(() => site.child.exitCode).toBe(0);
});
