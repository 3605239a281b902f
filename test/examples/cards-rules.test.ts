import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {seededShoe, shuffledShoe} from '../../examples/cards/game/cards.js';
import {turnOf} from '../../examples/cards/game/round.js';
import {score} from '../../examples/cards/game/rules.js';
import {emptyTable, withPlayer} from '../../examples/cards/game/state.js';
import {act} from '../../examples/cards/game/table.js';
import {viewFor} from '../../examples/cards/game/view.js';

const spades = ranks => ranks.split(' ').map(rank => `${rank}♠`);
const after = (table, ...actions) => actions.reduce((now, action) => act(now, action, 0), table);
const join = id => ({type: 'join', id, name: id});
const bet = (id, amount = 20) => ({type: 'bet', id, amount});
const move = (id, name) => ({type: 'move', id, move: name});

function timeOut(table, shoe = [], present = table.players.map(({id}) => id)) {
  return act(table, {type: 'timeout', due: table.clock.due, shoe, present}, table.clock.due);
}

function dealt(shoe, ids = ['a'], amount = 20) {
  return timeOut(after(emptyTable, ...ids.map(join), ...ids.map(id => bet(id, amount))), shoe);
}

const settled = table => (table.phase === 'dealer' ? settled(timeOut(table)) : table);

/** One player's round. `draws` are the cards after the first four. */
function round(player, dealer, draws, moves, amount) {
  const [[first, second], [up, hole]] = [spades(player), spades(dealer)];
  const table = dealt([first, up, second, hole, ...(draws ? spades(draws) : [])], ['a'], amount);
  return after(table, ...(moves ? moves.split(' ') : []).map(name => move('a', name)));
}

test.each([
  ['K Q', 20, false],
  ['A 6', 17, true],
  ['A 6 10', 17, false],
  ['A A', 12, true],
  ['A A 9', 21, true],
  ['A A A A J 8', 22, false],
])('%s scores %i', (ranks, total, isSoft) => {
  expect(score(spades(ranks))).toEqual({total, isSoft});
});

test.each([
  ['the higher hand wins', '10 10', '10 9', '', 'stand', ['win'], 20],
  ['the lower hand loses', '10 8', '10 9', '', 'stand', ['lose'], -20],
  ['equal hands push', '10 9', '10 9', '', 'stand', ['push'], 0],
  ['blackjack pays 3 to 2, with no draw', 'A K', '5 6', '', '', ['blackjack'], 30],
  ['two blackjacks push', 'A K', 'Q A', '', '', ['push'], 0],
  ["a dealer's blackjack ends it before a double", '5 6', 'A K', 'K', 'double', ['lose'], -20],
  ['a bust loses, with no draw', '10 6', '10 6', 'K', 'hit', ['bust'], -20],
  ['the dealer draws to 16', '10 2', '10 6', 'K', 'stand', ['win'], 20],
  ['the dealer stands on a soft 17', '10 8', 'A 6', '4', 'stand', ['win'], 20],
  ["a dealer's soft hand goes on once hard", '10 8', 'A 5', '10 3', 'stand', ['lose'], -20],
  ['21 stands by itself, and is no blackjack', '5 6', '10 6', 'K 5', 'hit', ['push'], 0],
  ['a double takes one card for twice the bet', '5 4', '10 6', '2 K', 'double', ['win'], 40],
  ['split hands settle apart', '8 8', '10 7', '3 8 K', 'split double stand', ['win', 'lose'], 20],
  ['split aces get one card, and 21 pays evens', 'A A', '10 9', 'K A', 'split', ['win', 'lose'], 0],
  ['any two tens split', 'K 10', '10 9', 'Q J', 'split stand stand', ['win', 'win'], 40],
  [
    'a bust loses to a dealer who busts',
    '8 8',
    '10 6',
    '8 9 K K',
    'split hit stand',
    ['bust', 'win'],
    0,
  ],
])('%s', (_, player, dealer, draws, moves, outcomes, gain) => {
  const {phase, players} = settled(round(player, dealer, draws, moves));
  expect(phase).toBe('betting');
  expect(players[0].hands.map(hand => hand.outcome)).toEqual(outcomes);
  expect(players[0].chips).toBe(500 + gain);
});

test.each([
  ['a pair', round('8 8', '10 7'), 'hit stand double split'],
  ['no pair', round('8 9', '10 7'), 'hit stand double'],
  ['three cards', round('2 2', '10 7', '2', 'hit'), 'hit stand'],
  ['too few chips', round('8 8', '10 7', '', '', 260), 'hit stand'],
  ['four hands', round('8 8', '10 7', '8 2 8 2 8 2', 'split split split'), 'hit stand double'],
])('the moves with %s', (_, table, moves) => {
  expect(turnOf(table).moves.join(' ')).toBe(moves);
});

test('a player who loses everything gets new chips', () => {
  const {players} = settled(round('10 8', '10 9', '', 'stand', 500));
  expect(players[0]).toMatchObject({chips: 500, wasRefilled: true});
});

test('a shoe holds each card six times, and only a seed repeats one', () => {
  const shoe = shuffledShoe();
  expect([shoe.length, new Set(shoe).size]).toEqual([312, 52]);
  expect(shoe.filter(card => card === 'Q♥')).toHaveLength(6);
  expect(shuffledShoe()).not.toEqual(shoe);
  expect(seededShoe('1')).toEqual(seededShoe('1'));
  expect(seededShoe('1')).not.toEqual(seededShoe('2'));
});

describe('at a shared table', () => {
  const shoe = spades('10 9 10 7 8 8 2 2 2');

  test('bad bets, a sixth seat and moves out of turn change nothing', () => {
    const ids = [...'abcdef'];
    const open = after(emptyTable, ...ids.map(join));
    for (const amount of [0, -10, 15, 510, Number.NaN])
      expect(after(open, bet('a', amount))).toBe(open);
    const full = after(open, ...ids.slice(0, 5).map(id => bet(id)));
    expect(after(full, bet('f'), bet('a', 50))).toBe(full);
    const playing = dealt(shoe, ['a', 'b']);
    expect(after(playing, move('b', 'hit'), move('a', 'split'), bet('b'))).toBe(playing);
  });

  test('the deal waits once for someone who does not bet, and not again', () => {
    const waiting = after(emptyTable, join('a'), join('b'), bet('a'));
    expect(waiting.clock).toEqual({waitsFor: 'bets', due: 10_000});
    const next = settled(after(timeOut(waiting, shoe), move('a', 'stand')));
    expect(after(next, bet('a')).clock.waitsFor).toBe('dealer');
  });

  test('an idle player stands, however many visitors report the timeout', () => {
    const table = dealt(shoe, ['a', 'b']);
    const report = {type: 'timeout', due: table.clock.due, shoe: [], present: ['a', 'b']};
    const next = act(act(table, report, report.due), report, report.due + 1);
    expect(turnOf(next).player.id).toBe('b');
  });

  test('there is no clock for a player alone, and visitors cannot restart one', () => {
    expect(dealt(shoe).clock).toBeNull();
    const watched = after(dealt(shoe), join('b'));
    const joined = act(watched, join('c'), 5000);
    expect(act(joined, {type: 'leave', id: 'c'}, 9000).clock).toEqual({
      waitsFor: 'turn',
      due: 20_000,
    });
  });

  test('a player whose server died is cleared away at a deal', () => {
    const table = withPlayer(after(emptyTable, join('a'), join('b'), bet('a')), 'b', {
      isAway: true,
    });
    expect(timeOut(table, shoe, ['a']).players.map(({id}) => id)).toEqual(['a']);
  });

  test("a view is the same whatever the shoe, the hole card and others' cards are", () => {
    const view = ranks => viewFor(after(dealt(spades(ranks), ['a', 'b']), move('a', 'hit')), 'b');
    expect(view('2 9 10 3 8 7 4 K')).toEqual(view('A 9 10 4 8 5 4 2'));
    expect(view('2 9 10 3 8 7 4 K').others[0].hands[0].cards).toEqual([null, null, '4♠']);
  });

  test('whatever anyone does, timeouts alone finish the round', () => {
    const id = fc.constantFrom(...'abc');
    const name = fc.constantFrom('hit', 'stand', 'double', 'split');
    const step = fc.oneof(
      id.map(join),
      id.map(id => ({type: 'leave', id})),
      {weight: 3, arbitrary: id.map(id => bet(id, 250))},
      {weight: 6, arbitrary: fc.tuple(id, name).map(pair => move(...pair))},
      {weight: 4, arbitrary: fc.nat(7)},
    );
    const shoes = [...'01234567'].map(seededShoe);
    const property = fc.property(fc.array(step, {minLength: 60, maxLength: 120}), steps => {
      let table = after(emptyTable, ...[...'abc'].map(join));
      for (const one of steps) {
        if (typeof one !== 'number') table = after(table, one);
        else if (table.clock) table = timeOut(table, shoes[one]);
        expect(table.players.every(({chips}) => Number.isInteger(chips) && chips >= 0)).toBe(true);
      }
      table = after(table, join('x'), join('y'));
      for (let left = 20; left > 0 && table.clock; left--) table = timeOut(table, shoes[0]);
      expect(table).toMatchObject({phase: 'betting', clock: null});
    });
    fc.assert(property, {seed: 21, numRuns: 100});
  });
});
