import {CommandPalette, MultiSelect, Select, TextArea, TextInput} from 'platen/ui';
import {expect, test, vi} from 'vitest';
import {mount} from '../support/terminal.js';

const options = ['aa', 'bb', 'cc'];
const noDigits = event => /^\d$/.test(event.name) && event.consume();

const widgets = {
  Select: report => <Select autoFocus options={options} onChange={report} />,
  dropdown: report => <Select autoFocus dropdown options={options} onChange={report} />,
  MultiSelect: report => <MultiSelect autoFocus options={options} onChange={report} />,
  TextInput: report => <TextInput autoFocus onKey={noDigits} onChange={report} />,
  TextArea: report => <TextArea autoFocus onKey={noDigits} onChange={report} />,
  CommandPalette: report => (
    <CommandPalette
      defaultOpen
      commands={options.map(label => ({label, onPress: () => report(label)}))}
    />
  ),
};

test.each(Object.keys(widgets))('keys in one read do in %s what they do one by one', async name => {
  const outcome = async reads => {
    const report = vi.fn();
    const app = mount(widgets[name](report), {columns: 30, rows: 12});
    for (const read of reads) await app.send(read);
    return [report.mock.calls, app.lines()];
  };
  for (const text of ['bb ', ' b', 'a1 b2', '  c\r'])
    expect(await outcome([text]), text).toEqual(await outcome([...text]));
});

test('a long paste without brackets costs a field one change for each line', async () => {
  const onChange = vi.fn();
  const app = mount(<TextArea autoFocus onChange={onChange} />);
  const text = 'a line of some words\r'.repeat(50);
  await app.send(text);
  expect(onChange).toHaveBeenCalledTimes(100);
  expect(onChange).toHaveBeenLastCalledWith(text.replaceAll('\r', '\n'));
});

test("an input method's word is one edit", async () => {
  const onChange = vi.fn();
  await mount(<TextInput autoFocus onChange={onChange} />).send('你好a');
  expect(onChange.mock.calls).toEqual([['你好'], ['你好a']]);
});
