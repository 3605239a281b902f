import fc from 'fast-check';
import {render} from 'platen/testing';
import {List} from 'platen/ui';
import {expect, test} from 'vitest';
import {range} from '../../support/widgets.js';

const height = fc.oneof(fc.constant(1), fc.integer({min: 1, max: 9}));
const action = fc.oneof(
  fc.record({key: fc.constantFrom('up', 'down', 'pageup', 'pagedown', 'home', 'end', 'ctrl+d')}),
  fc.record({wheel: fc.constantFrom('up', 'down')}),
  fc.record({edit: fc.constantFrom('insert', 'remove', 'resize'), at: fc.nat(40), height}),
);
const linesOf = ({id, height}) => range(height).map(line => `${id}.${line}`);

function edited(items, {edit, at, height}, id) {
  const index = at % (items.length || 1);
  if (edit === 'insert') return items.toSpliced(index, 0, {id, height});
  if (edit === 'remove') return items.toSpliced(index, 1);
  return items.map((item, place) => (place === index ? {...item, height} : item));
}

test('whatever happens, the view is a full window onto the rows, and a key leaves the selection in it', async () => {
  const scenario = fc.asyncProperty(
    fc.array(height, {maxLength: 25, size: 'max'}),
    fc.integer({min: 1, max: 7}),
    fc.boolean(),
    fc.array(action, {maxLength: 20, size: 'max'}),
    async (heights, rows, stickToBottom, actions) => {
      let items = heights.map((height, id) => ({id, height}));
      const list = () => (
        <List
          {...{items, stickToBottom}}
          autoFocus
          scrollbar={false}
          getKey={({id}) => id}
          renderItem={({item, selected}) =>
            linesOf(item)
              .map(line => (selected ? `${line}*` : line))
              .join('\n')
          }
        />
      );
      using app = render(list(), {columns: 20, rows});
      for (const [step, action] of actions.entries()) {
        if (action.key) await app.press(action.key);
        if (action.wheel) await app.scroll(action.wheel);
        if (action.edit) {
          items = edited(items, action, 100 + step);
          app.rerender(list());
          await app.press();
        }
        const all = items.flatMap(linesOf);
        const shown = app.lines().map(line => line.replace('*', ''));
        const top = Math.max(0, all.indexOf(shown[0]));
        expect(shown).toEqual(all.slice(top, top + rows));
        expect(shown).toHaveLength(Math.min(rows, all.length));
        if (action.key && items.length > 0) expect(app.text()).toContain('*');
      }
    },
  );
  await fc.assert(scenario, {seed: 4, numRuns: 60});
});
