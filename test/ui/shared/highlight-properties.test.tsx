import fc from 'fast-check';
import {render} from 'platen/testing';
import {expect, test} from 'vitest';
import {range} from '../../support/widgets.js';
import {actKey, choices, lists, lit, sortedTable, tabs} from './choosers.js';

const numRuns = Number(process.env.SEEDS ?? 12);
const keys = ['up', 'down', 'down', 'left', 'right', 'home', 'end', 'pageup', 'pagedown'];
const edits = ['insert', 'remove', 'move', 'disable', 'reverse', 'filter', 'replace'];
const step = fc.oneof(
  fc.record({key: fc.constantFrom(...keys)}),
  fc.record({click: fc.nat(20)}),
  fc.record({edit: fc.constantFrom(...edits), at: fc.nat(20), to: fc.nat(20)}),
  // Most faults need the highlighted item itself to change.
  fc.record({edit: fc.constantFrom('remove', 'disable', 'replace', 'move'), to: fc.nat(20)}),
);
const scenario = fc.tuple(fc.nat(9), fc.array(step, {maxLength: 16, size: 'max'}));

const itemOf = number => ({id: `i${100 + number}`, disabled: false});

function edited(items, {edit, to}, index, fresh) {
  const item = items[index];
  if (edit === 'insert' || !item) return items.toSpliced(index, 0, fresh);
  if (edit === 'remove') return items.toSpliced(index, 1);
  if (edit === 'replace') return items.with(index, fresh);
  if (edit === 'disable') return items.with(index, {...item, disabled: !item.disabled});
  if (edit === 'reverse') return items.toReversed();
  if (edit === 'filter') return items.filter((_, at) => (at + to) % 3 === 0);
  return items.toSpliced(index, 1).toSpliced(to % items.length, 0, item);
}

/** Takes the steps, and calls `check` at the start and after each. */
async function drive(
  Widget,
  [count, steps],
  check,
  {follows = true, size = {columns: 24, rows: 20}} = {},
) {
  let items = range(count).map(itemOf);
  const seen = {};
  using app = render(<Widget items={items} seen={seen} />, size);
  await check(app, seen, items);
  for (const [number, action] of steps.entries()) {
    const [before] = lit(app);
    const shown = app.text().match(/i\d+/g) ?? [];
    if (action.key) await app.press(action.key);
    if (action.click !== undefined && shown.length > 0) {
      await app.click(shown[action.click % shown.length]);
    }
    if (action.edit) {
      const highlighted = items.findIndex(({id}) => id === before);
      const index = action.at === undefined ? highlighted : action.at % (items.length || 1);
      items = edited(items, action, Math.max(0, index), itemOf(50 + number));
      app.rerender(<Widget items={items} seen={seen} />);
      await app.press();
      const remains = items.some(({id, disabled}) => id === before && !disabled);
      if (remains && follows) expect(lit(app)).toEqual([before]);
    }
    await check(app, seen, items);
  }
}

const holds = (Widget, check, options) =>
  fc.assert(
    fc.asyncProperty(scenario, steps => drive(Widget, steps, check(), options)),
    {seed: 14, numRuns},
  );

async function expectActsOnLit(app, seen, items, key) {
  const ids = lit(app);
  const enabled = items.filter(({disabled}) => !disabled).map(({id}) => id);
  expect(ids).toHaveLength(Math.min(1, enabled.length));
  expect(enabled).toEqual(expect.arrayContaining(ids));
  seen.submitted = undefined;
  await app.press(key);
  expect(seen.submitted).toBe(ids[0]);
}

function checkList() {
  let first;
  return async (app, seen, items) => {
    const [id] = lit(app);
    first ??= id;
    expect([seen.highlighted, seen.index]).toEqual([id, items.findIndex(item => item.id === id)]);
    if (id) expect(seen.changed ?? first).toBe(id);
    await expectActsOnLit(app, seen, items, 'enter');
  };
}

test.each(Object.keys(lists))('%s: the lit row is the reported and the submitted one', name =>
  holds(lists[name], checkList),
);

test('so it is in a sorted table, whose first row keeps the selection', () =>
  holds(sortedTable, checkList, {follows: false}));

test.each(Object.keys(choices))('%s: the lit option is the one that is chosen', name =>
  holds(choices[name], () => async (app, seen, items) => {
    // A radio group with nothing to choose gives up focus.
    if (name === 'RadioGroup' && lit(app).length === 0) await app.press('tab');
    await expectActsOnLit(app, seen, items, actKey(name));
  }),
);

test('Tabs: the lit tab is the reported one, and its content shows', () =>
  holds(
    tabs,
    () => {
      let first;
      return async (app, seen) => {
        if (lit(app).length === 0) await app.press('tab');
        const [id] = lit(app);
        first ??= id;
        expect(/showing (\d+)/.exec(app.text())?.[1]).toBe(id?.slice(1));
        if (id) expect(seen.changed ?? first).toBe(id);
      };
    },
    {size: {columns: 130, rows: 4}},
  ));
