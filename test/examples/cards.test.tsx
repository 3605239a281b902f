import {Router} from 'platen/router';
import {render} from 'platen/testing';
import {describe, expect, test} from 'vitest';
import {Blackjack} from '../../examples/cards/components/blackjack.js';
import {startServer} from '../server/start-server.js';
import {platen} from '../support/command.js';
import {connect, exec, visit} from '../support/ssh.js';

const NEVER = 3_600_000;
const game = (cards, pace) => (
  <Blackjack
    shoeFor={() => cards.split(' ')}
    pace={{bets: NEVER, turn: NEVER, dealer: 1, ...pace}}
  />
);

describe('alone', () => {
  test('a round is bet, split, doubled and paid, by keys and by clicks', async () => {
    using app = render(game('8♠ 10♥ 8♦ 7♣ 3♠ K♦ 9♥'));
    await app.press('up', 'up', 'down');
    await app.click('Bet 30');
    await app.waitFor('▸ 16 bet 30');
    expect(app.text()).not.toContain('♣');
    await app.press('p', 'd');
    expect(app.text()).toMatch(/20 bet 60 +▸ 18 bet 30/);
    await app.click('Stand');
    await app.waitFor(/20 +win \+60 +18 +win \+30/);
    expect(app.text()).toContain('Dealer 17');
    expect(app.text()).toContain('590 chips');
  });

  test('cards are drawn with their pips, and shrink with the window', async () => {
    using app = render(game('7♥ 10♠ 10♣ 7♦'));
    await app.press('enter');
    await app.waitFor('▸ 17');
    const {x, y} = app.find('│7 ♥');
    expect(
      app
        .lines()
        .slice(y - 1, y + 6)
        .map(line => line.slice(x, x + 23)),
    ).toEqual([
      '╭─────────╮ ╭─────────╮',
      '│7 ♥   ♥  │ │10♣   ♣  │',
      '│    ♥    │ │  ♣ ♣ ♣  │',
      '│  ♥   ♥  │ │         │',
      '│         │ │  ♣ ♣ ♣  │',
      '│  ♥   ♥ 7│ │  ♣   ♣10│',
      '╰─────────╯ ╰─────────╯',
    ]);
    await app.resize(50, 14);
    expect(app.text()).toContain('│7♥ │ │10♣│');
  });

  test('the page deals the same cards for the same seed, but not to a visitor', async () => {
    const deal = async isRemote => {
      const page = <Router basePath="examples/cards/pages" initialRoute="/?seed=461" />;
      using app = render(page, {session: {isRemote}, timeout: 30_000});
      await app.waitFor('Bet 20');
      await app.press('enter');
      await app.waitFor(/Dealer(?! stands)/);
      return app.text();
    };
    const seeded = await deal(false);
    expect(await deal(false)).toBe(seeded);
    // One shuffle in 75,000 gives these three cards, so two are tried.
    expect([await deal(true), await deal(true)]).not.toEqual([seeded, seeded]);
  });

  test('with no terminal it prints the table and exits', async () => {
    const {status, stdout} = await platen('.', 'demo', 'cards');
    expect(stdout).toContain('Blackjack pays 3 to 2');
    expect(status).toBe(0);
  });
});

describe('over SSH', () => {
  // Only the first player's cards are hearts, and only the hole card and the shoe are diamonds.
  const cards = '10♥ 9♣ 10♠ 6♥ 9♠ 7♦ 2♣ K♦ K♦';

  async function sitDown(pace) {
    const {port} = await startServer(() => game(cards, pace), {fullscreen: true});
    const first = await visit(port, {username: 'first'});
    await first.shows('Bet 20');
    const second = await visit(port, {username: 'second'});
    await second.shows('Bet 20');
    return {port, first, second};
  }

  async function dealBoth(pace) {
    const table = await sitDown(pace);
    table.first.type('\r');
    table.second.type('\r');
    await table.second.shows('18 bet 20');
    return table;
  }

  test('no hidden card or total is on the wire until it is turned up', async () => {
    const {port, first, second} = await dealBoth();
    const watcher = await visit(port, {username: 'watcher', columns: 50});
    await first.shows('▸ 16');
    first.type('h');
    await first.shows('▸ 18');
    first.type('s');
    await second.shows('Hit');
    await watcher.shows('Waiting for second');
    const printed = await exec(await connect(port), '/');

    expect(first.output).toContain('♥');
    expect(first.output).not.toContain('♦');
    for (const bytes of [second.output, watcher.output, printed.stdout]) {
      expect(bytes).toContain('2♣');
      expect(bytes).not.toMatch(/[♥♦]/);
    }
    expect(watcher.screen.text()).not.toMatch(/16|18/);

    second.type('s');
    await watcher.shows('Dealer 17');
    expect(watcher.output).toMatch(/♥/);
    expect(watcher.output).toMatch(/♦/);
  });

  test('the turn passes at once when a connection drops', async () => {
    const {first, second} = await dealBoth();
    await second.shows('Waiting for first');
    first.drop();
    await second.shows('Hit');
    second.type('s');
    await second.shows('win +20');
  });

  test('idle players stand when their time is up', async () => {
    const {first, second} = await sitDown({turn: 50});
    first.type('\r');
    second.type('\r');
    await first.shows('480 chips');
    await second.shows('520 chips');
  });

  test('the deal goes ahead without someone who does not bet', async () => {
    const {second} = await sitDown({bets: 50});
    second.type('\r');
    await second.shows('Hit');
    await second.shows('sitting out');
  });
});
