import {Box, Text} from 'platen';
import {render} from 'platen/testing';
import {Button, Checkbox, RadioGroup, Tabs} from 'platen/ui';
import {expect, test, vi} from 'vitest';

const column = (...nodes) => (
  <Box flexDirection="column">
    {nodes.map((node, key) => (
      <Box key={key} flexDirection="column">
        {node}
      </Box>
    ))}
  </Box>
);

test('a button is pressed by Enter, Space and a click on it, but not beside it', async () => {
  const onPress = vi.fn();
  const app = render(<Button onPress={onPress}>保存</Button>);
  expect(app.text()).toBe('[ 保存 ]');
  await app.press('tab', 'enter', 'space');
  expect(app.text()).toBe('❯ 保存 ❮');
  await app.click('保存');
  await app.click({x: 30, y: 0});
  expect(onPress).toHaveBeenCalledTimes(3);
});

test('a disabled button is passed over, and a busy one keeps focus but does nothing', async () => {
  const onPress = vi.fn();
  const app = render(
    column(
      <Button disabled onPress={onPress}>
        Off
      </Button>,
      <Button busy onPress={onPress}>
        Saving
      </Button>,
    ),
  );
  await app.press('tab', 'enter');
  await app.click('Off');
  expect(app.lines()).toEqual(['[ Off ]', '❯ Saving…❮']);
  expect(onPress).not.toHaveBeenCalled();
});

test('a long label is cut in a button and wraps beside a checkbox', () => {
  const label = 'Delete everything for good';
  const app = render(column(<Button>{label}</Button>, <Checkbox label={label} />), {columns: 20});
  expect(app.lines()).toEqual([
    '[ Delete everythi… ]',
    '[ ] Delete',
    '    everything for',
    '    good',
  ]);
});

test('a checkbox toggles by key and by click, and shows focus without colour', async () => {
  const onChange = vi.fn();
  const app = render(<Checkbox autoFocus label="Remember" onChange={onChange} />, {colorDepth: 1});
  await app.press('space');
  expect([app.text(), app.cell('✓').inverse]).toEqual(['[✓] Remember', true]);
  await app.click('Remember');
  expect(onChange.mock.calls).toEqual([[true], [false]]);
});

test('a controlled checkbox keeps its value, and Enter submits it', async () => {
  const onSubmit = vi.fn();
  const app = render(<Checkbox autoFocus label="On" value={false} onSubmit={onSubmit} />);
  await app.press('space', 'enter');
  expect(app.text()).toBe('[ ] On');
  expect(onSubmit.mock.calls).toEqual([[false]]);
});

const sizes = [
  {value: 0, label: 'None'},
  {value: 1, label: 'Gone', disabled: true},
  {value: 2, label: 'Large'},
];

test('arrows pass through a radio group without choosing, and Space or a click chooses', async () => {
  const onChange = vi.fn();
  const app = render(
    column(
      <RadioGroup autoFocus options={sizes} defaultValue={0} onChange={onChange} />,
      <Button>Next</Button>,
    ),
  );
  await app.press('down', 'down');
  expect(app.lines()).toEqual(['(•) None', '( ) Gone', '( ) Large', '❯ Next ❮']);
  await app.press('up', 'space');
  await app.click('Gone');
  await app.click('None');
  expect(onChange.mock.calls).toEqual([[2], [0]]);
});

test('a radio group in a row moves with Left and Right, and Enter submits', async () => {
  const onSubmit = vi.fn();
  const app = render(
    <RadioGroup autoFocus flexDirection="row" options={['a', 'b']} onSubmit={onSubmit} />,
  );
  await app.press('right', 'enter');
  expect(app.text()).toBe('( ) a  (•) b');
  expect(onSubmit.mock.calls).toEqual([['b']]);
});

const tabs = [
  {value: 'one', content: <Text>First</Text>},
  {value: 'off', disabled: true},
  {value: '設定', content: <Button>Second</Button>},
];

test('tabs change by arrow and by click, and Down goes into the content', async () => {
  const app = render(<Tabs autoFocus tabs={tabs} />, {columns: 20});
  expect(app.lines()).toEqual([' one  off  設定', '━━━━━───────────────', 'First']);
  await app.press('right', 'down');
  expect(app.lines().slice(1)).toEqual(['──────────━━━━━━────', '❯ Second ❮']);
  await app.click('off');
  expect(app.text()).toContain('Second');
  await app.click('one');
  expect(app.lines()[2]).toBe('First');
});

test('tabs that do not fit scroll to the chosen one', async () => {
  const app = render(<Tabs autoFocus tabs={['January', 'February', 'March', 'April']} />, {
    columns: 20,
  });
  expect(app.lines()[0]).toBe('   January  Februa ›');
  await app.press('end');
  expect(app.lines()[0]).toBe('‹ y  March  April');
  await app.click('‹');
  expect(app.cell('March').inverse).toBe(true);
});

test('with no options there is nothing to focus', async () => {
  const app = render(
    column(<Tabs tabs={[]} />, <RadioGroup options={[]} />, <Button>Only</Button>),
  );
  await app.press('tab');
  expect(app.text()).toContain('❯ Only ❮');
});

test('a screen reader gets roles, names and states', () => {
  const tree = column(
    <Button disabled>Save</Button>,
    <Checkbox label="Remember" defaultValue />,
    <RadioGroup aria-label="Size" options={['S', 'L']} value="L" />,
    <Tabs tabs={['A', 'B']} />,
  );
  expect(render(tree, {isScreenReaderEnabled: true}).lines()).toEqual([
    'button: (disabled) Save',
    'checkbox: (checked) Remember',
    'radiogroup: Size',
    'radio: S',
    'radio: (checked) L',
    'tablist: tab: (selected) A tab: B',
  ]);
});
