import {Text} from 'platen';
import {render} from 'platen/testing';
import {Collapsible} from 'platen/ui';
import {useState} from 'react';
import {expect, test, vi} from 'vitest';

function Counter() {
  const [count, setCount] = useState(0);
  return <Text onPress={() => setCount(count + 1)}>count {count}</Text>;
}

const details = props => (
  <Collapsible title="詳細 Details" {...props}>
    <Counter />
  </Collapsible>
);

test('keys and clicks open and close it, and its content keeps its state', async () => {
  using app = render(details({autoFocus: true}), {columns: 20});
  await app.press('enter');
  expect(app.cell('Details').inverse).toBe(true);
  await app.press('tab', 'enter');
  expect(app.lines()).toEqual(['▾ 詳細 Details', '  count 1']);
  await app.click('Details');
  expect(app.lines()).toEqual(['▸ 詳細 Details']);
  await app.press('tab', 'right');
  expect(app.lines()).toEqual(['▾ 詳細 Details', '  count 1']);
  await app.press('left');
  expect(app.lines()).toHaveLength(1);
});

test('with a value it only asks, and disabled it does nothing', async () => {
  const onChange = vi.fn();
  using app = render(details({value: false, onChange}));
  await app.click('Details');
  expect(app.lines()).toHaveLength(1);
  app.rerender(details({disabled: true, onChange}));
  await app.click('Details');
  await app.press('tab', 'enter', 'right');
  expect(onChange.mock.calls).toEqual([[true]]);
});

test('a screen reader hears that it is open', () => {
  using app = render(details({defaultValue: true}), {isScreenReaderEnabled: true});
  expect(app.lines()).toEqual(['button: (expanded) 詳細 Details', 'count 0']);
});

test('a description follows the title, and focus leaves its colours alone', () => {
  using app = render(details({autoFocus: true, description: <Text color="green">+2</Text>}));
  expect(app.lines()).toEqual(['▸ 詳細 Details +2']);
  expect(app.cell('Details').inverse).toBe(true);
  expect(app.cell('+2')).toEqual({text: '+', color: 'green'});
});
