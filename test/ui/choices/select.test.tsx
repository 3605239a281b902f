import {Box, Text, useHotkey} from 'platen';
import {render} from 'platen/testing';
import {Button, MultiSelect, Select} from 'platen/ui';
import {useState} from 'react';
import {expect, test, vi} from 'vitest';
import {mount} from '../../support/terminal.js';

const fruit = ['Pineapple', {value: 'Banana', disabled: true}, 'Apple', 'Açaí', '林檎'];
const narrow = {columns: 20};

test('arrows skip what is disabled, and Enter chooses', async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const app = render(
    <Select autoFocus options={fruit} onChange={onChange} onSubmit={onSubmit} />,
    narrow,
  );
  await app.press('down', 'enter', 'enter');
  expect(app.lines()).toEqual([
    '╭──────────────────╮',
    '│ Type to filter   │',
    '│   Pineapple      │',
    '│   Banana         │',
    '│ ❯ Apple ✓        │',
    '│   Açaí           │',
    '│   林檎           │',
    '╰──────────────────╯',
  ]);
  expect(onChange.mock.calls).toEqual([['Apple']]);
  expect(onSubmit).toHaveBeenCalledTimes(2);
});

test('typing filters, best match first and whatever the accents, and Escape clears it', async () => {
  const app = render(<Select plain autoFocus options={fruit} />, narrow);
  await app.type('app');
  expect(app.lines()).toEqual(['app              2/5', '❯ Apple', '  Pineapple']);
  expect([app.cell('Pine').underline, app.cell('apple').underline]).toEqual([undefined, true]);
  await app.press('escape');
  await app.type('acai');
  expect(app.lines().slice(1)).toEqual(['❯ Açaí']);
  await app.type('z\n');
  expect(app.lines().slice(1)).toEqual(['  No matches']);
});

test('Down, Down, Enter in one read chooses the third', async () => {
  const onSubmit = vi.fn();
  const app = mount(<Select autoFocus options={[1, 2, 3]} onSubmit={onSubmit} />);
  await app.send('\x1b[B\x1b[B\r');
  expect(onSubmit.mock.calls).toEqual([[3]]);
});

test('among 100,000 options it opens at the value, and finds another', async () => {
  const options = Array.from({length: 100_000}, (_, index) => `host-${index}`);
  const app = render(<Select plain autoFocus options={options} defaultValue="host-70000" />);
  expect(app.text()).toContain('❯ host-70000 ✓');
  await app.type('4321');
  expect(app.lines()[1]).toContain('❯ host-4321 ');
  await app.press('enter');
  expect(app.text()).toContain('❯ host-4321 ✓');
});

test('without a filter, letters reach hotkeys, and Down at the end moves focus', async () => {
  const quit = vi.fn();
  function App() {
    useHotkey('q', quit);
    return (
      <Box flexDirection="column">
        <Select plain autoFocus filterable={false} options={['a', 'b']} />
        <Button>Next</Button>
      </Box>
    );
  }
  const app = render(<App />);
  await app.press('q', 'down', 'down');
  expect(app.lines()).toEqual(['  a', '  b', '❯ Next ❮']);
  expect(quit).toHaveBeenCalledOnce();
});

test('a dropdown opens over the page by key or click, and closes on a choice, Escape or Tab', async () => {
  const app = render(
    <Box flexDirection="column">
      <Select plain dropdown autoFocus options={['Small', 'Large']} placeholder="Size" />
      <Button>Next</Button>
    </Box>,
    narrow,
  );
  expect(app.lines()).toEqual(['Size               ▾', '[ Next ]']);
  await app.type('la');
  expect(app.lines()).toEqual([
    'la                 ▴',
    '╭──────────────────╮',
    '│ ❯ Large          │',
    '╰──────────────────╯',
  ]);
  await app.press('enter', 'enter', 'up', 'escape');
  expect(app.lines()).toEqual(['Large              ▾', '[ Next ]']);
  await app.click('▾');
  await app.click('Small');
  await app.press('space', 'tab');
  expect(app.lines()).toEqual(['Small              ▾', '❯ Next ❮']);
});

test('a multi-select toggles with Space and clicks, takes all matches with Ctrl+A, and submits', async () => {
  const onSubmit = vi.fn();
  const app = render(<MultiSelect plain autoFocus options={fruit} onSubmit={onSubmit} />, narrow);
  await app.click('林檎');
  await app.click('Banana');
  await app.type('ple');
  await app.press('ctrl+a', 'space', 'escape', 'enter');
  expect(app.lines()).toEqual([
    'Type to filter   2 ✓',
    '❯ [ ] Pineapple',
    '  [ ] Banana',
    '  [✓] Apple',
    '  [ ] Açaí',
    '  [✓] 林檎',
  ]);
  expect(onSubmit.mock.calls).toEqual([[['林檎', 'Apple']]]);
});

test('a multi-select dropdown stays open for more, and then names the choices', async () => {
  const app = render(<MultiSelect plain dropdown autoFocus options={['a', 'b', 'c']} />, narrow);
  await app.press('enter', 'space');
  await app.click('] c');
  await app.press('enter');
  expect(app.lines()).toEqual(['a, c               ▾']);
});

test('empty options say so, a disabled select ignores clicks, and missing options are an error', async () => {
  const onChange = vi.fn();
  const app = render(<Select plain autoFocus options={[]} onChange={onChange} />);
  await app.press('down', 'enter');
  expect(app.lines()[1]).toBe('  Nothing to choose');
  app.rerender(<Select disabled options={['a']} onChange={onChange} />);
  await app.click(/a/);
  expect(onChange).not.toHaveBeenCalled();
  expect(() => render(<Select />)).toThrow("Select's options must be an array, not undefined.");
});

test('a select keeps its width beside a label, and reads well to a screen reader', () => {
  const select = <Select plain dropdown aria-label="Size" options={['Small']} value="Small" />;
  expect(
    render(
      <Box>
        <Text>Size: </Text>
        {select}
      </Box>,
      narrow,
    ).text(),
  ).toBe('Size: Small        ▾');
  expect(render(select, {isScreenReaderEnabled: true}).text()).toBe('combobox: Size: Small');
});

test('a parent that began with no value can clear the one that was chosen', async () => {
  function App() {
    const [value, setValue] = useState();
    useHotkey('ctrl+r', () => setValue(undefined));
    return <Select plain autoFocus options={['a']} value={value} onChange={setValue} />;
  }
  const app = render(<App />);
  await app.press('enter');
  expect(app.lines()[1]).toBe('❯ a ✓');
  await app.press('ctrl+r');
  expect(app.lines()[1]).toBe('❯ a');
});

test('a dropdown closes on a click on blank space', async () => {
  const app = render(
    <Select plain dropdown autoFocus options={['Small', 'Large']} placeholder="Size" />,
  );
  await app.click('Size');
  expect(app.text()).toContain('Large');
  await app.click({x: 70, y: 20});
  expect(app.text()).not.toContain('Large');
});

test('typing brings the best match into view, wherever the wheel had gone', async () => {
  const options = ['first', ...Array.from({length: 40}, (_, index) => `x${index}`)];
  const app = render(<Select plain autoFocus maxRows={3} options={options} />);
  await app.scroll('down', {over: 'first', times: 5});
  await app.type('x');
  expect(app.lines()[1]).toContain('❯ x0');
});
