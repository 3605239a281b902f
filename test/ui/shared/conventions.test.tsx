import {Box, chainHandlers, measureElement, Text} from 'platen';
import * as ui from 'platen/ui';
import {createRef, useState} from 'react';
import {Controller, useForm} from 'react-hook-form';
import {describe, expect, test, vi} from 'vitest';
import {range, show} from '../../support/widgets.js';

const {Button, Collapsible, Field, Form, MultiSelect, Select, Table, TextInput, Tree} = ui;
const options = ['one', 'two'];
const nodes = options.map(id => ({id, label: id}));

function Stars(props) {
  const {value, setValue, boxProps} = ui.useFormControl(props, 0);
  const rate = key => key.is('3') && setValue(3);
  return (
    <Box {...boxProps} onKey={chainHandlers(boxProps.onKey, rate)}>
      <Text>{value} stars</Text>
    </Box>
  );
}

/** Each control, with the props that it needs and a key that changes its value. */
const controls = Object.entries({
  Checkbox: [ui.Checkbox, {label: 'one'}, 'space'],
  RadioGroup: [ui.RadioGroup, {options}, 'space'],
  Select: [Select, {options}, 'enter'],
  dropdown: [Select, {options, dropdown: true, open: true}, 'enter'],
  MultiSelect: [MultiSelect, {options}, 'space'],
  Tabs: [ui.Tabs, {tabs: options}, 'right'],
  Collapsible: [Collapsible, {title: 'one', children: 'two'}, 'enter'],
  TextInput: [TextInput, {}, 'x'],
  TextArea: [ui.TextArea, {}, 'x'],
  List: [ui.List, {items: options}, 'down'],
  Table: [Table, {rows: nodes}, 'down'],
  Tree: [Tree, {items: nodes}, 'down'],
  'one of your own': [Stars, {}, '3'],
}).map(([name, [Control, props, key]]) => ({name, Control, props, key}));

const Pressed = ({onChange, ...props}) => <Button {...props} onPress={onChange} />;
const button = {name: 'Button', Control: Pressed, props: {children: 'one'}, key: 'enter'};

describe.each([...controls, button])('$name', ({Control, props, key}) => {
  test('has a ref that is one object, and focuses it', async () => {
    const [ref, onChange] = [vi.fn(), vi.fn()];
    const page = () => (
      <Box flexDirection="column">
        <Button autoFocus>other</Button>
        <Control {...props} ref={ref} onChange={onChange} />
      </Box>
    );
    const app = show(page());
    const [[handle]] = ref.mock.calls;
    const {focus} = handle;
    expect([focus(), measureElement(handle.element).y]).toEqual([true, 1]);
    await app.press(key);
    app.rerender(page());
    expect([onChange.mock.calls.length, ref.mock.calls.length]).toEqual([1, 1]);
  });

  test('offers each key to onKey first', async () => {
    const onChange = vi.fn();
    const onKey = vi.fn().mockImplementationOnce(event => event.consume());
    const app = show(<Control {...props} autoFocus {...{onKey, onChange}} />);
    await app.press(key);
    expect(onChange).not.toHaveBeenCalled();
    await app.press(key);
    expect([onKey.mock.calls.length, onChange.mock.calls.length]).toEqual([2, 1]);
  });
});

test.each(controls)('$name stays empty with a value of null', async ({Control, props, key}) => {
  const onChange = vi.fn();
  const app = show(<Control {...props} autoFocus value={null} onChange={onChange} />);
  const before = app.cells();
  await app.press(key, key);
  expect(onChange).toHaveBeenCalledTimes(2);
  expect(app.cells()).toEqual(before);
});

test.each([
  [ui.List, {items: options}],
  [Table, {rows: nodes}],
  [Tree, {items: nodes}],
])('with a value of null nothing is selected or submitted (%#)', async (Widget, props) => {
  const [onSubmit, onHighlight] = [vi.fn(), vi.fn()];
  const app = show(<Widget {...props} autoFocus value={null} {...{onSubmit, onHighlight}} />);
  await app.press('enter');
  expect(app.text()).not.toContain('❯');
  expect([onSubmit.mock.calls, onHighlight.mock.calls]).toEqual([[], [[undefined, -1]]]);
});

test("a form's null empties a field that has a default, and its refusal holds", async () => {
  const app = show(
    <Form value={{size: null}}>
      <Field name="size">
        <Select autoFocus options={options} defaultValue="two" />
      </Field>
    </Form>,
  );
  await app.press('enter');
  expect(app.text()).not.toContain('✓');
});

test('a control of your own reads and writes its field', async () => {
  const onSubmit = vi.fn();
  const app = show(
    <Form onSubmit={onSubmit}>
      <Field name="rating">
        <Stars autoFocus />
      </Field>
      <Button type="submit">Send</Button>
    </Form>,
  );
  await app.press('3', 'tab', 'enter');
  await app.waitFor(() => onSubmit.mock.calls.length > 0);
  expect(onSubmit.mock.calls[0][0]).toEqual({rating: 3});
});

test('react-hook-form focuses its first error', async () => {
  const onValid = vi.fn();
  function Order() {
    const {control, handleSubmit} = useForm({defaultValues: {name: 'Ada', size: null, note: ''}});
    const field = (name, render) => (
      <Controller
        {...{name, control}}
        rules={{required: true}}
        render={({field: {value, onChange, onBlur, ref}}) => render({value, onChange, onBlur, ref})}
      />
    );
    return (
      <Box flexDirection="column">
        <Button autoFocus onPress={() => handleSubmit(onValid)()}>
          Send
        </Button>
        {field('name', props => (
          <TextInput plain {...props} />
        ))}
        {field('size', props => (
          <Select plain options={options} {...props} />
        ))}
        {field('note', props => (
          <TextInput plain {...props} />
        ))}
      </Box>
    );
  }
  const app = show(<Order />);
  await app.press('enter');
  await app.waitFor('❯ one');
  await app.press('enter');
  await app.click('Send');
  await app.waitFor(() => app.cursor()?.y === 5);
  await app.type('hi');
  await app.click('Send');
  await app.waitFor(() => onValid.mock.calls.length > 0);
  expect(onValid.mock.calls[0][0]).toEqual({name: 'Ada', size: 'one', note: 'hi'});
});

describe.each([
  [
    'Collapsible',
    props => (
      <Collapsible title="title" {...props}>
        two
      </Collapsible>
    ),
    'enter',
  ],
  ['a dropdown', props => <Select dropdown options={options} {...props} />, 'escape'],
  [
    'a dropdown of several',
    props => <MultiSelect dropdown options={options} {...props} />,
    'escape',
  ],
])('%s', (_, Widget, closeKey) => {
  test('starts open with defaultOpen, and reports each change', async () => {
    const onOpenChange = vi.fn();
    const app = show(<Widget autoFocus defaultOpen onOpenChange={onOpenChange} />);
    await app.waitFor('two');
    await app.press(closeKey);
    expect(app.text()).not.toContain('two');
    await app.press('enter');
    expect(onOpenChange.mock.calls).toEqual([[false], [true]]);
  });

  test('opens only when its owner says so', async () => {
    function Owner() {
      const [open, setOpen] = useState(false);
      return (
        <Box flexDirection="column">
          <Button onPress={() => setOpen(true)}>Open</Button>
          <Widget autoFocus open={open} />
        </Box>
      );
    }
    const app = show(<Owner />);
    await app.press('enter');
    expect(app.text()).not.toContain('two');
    await app.click('Open');
    await app.waitFor('two');
  });
});

test('only a dropdown can be opened', () => {
  expect(() => show(<Select options={options} defaultOpen />)).toThrow('Add the dropdown prop');
});

test("a table's ref counts in its rows, however they are sorted", async () => {
  const ref = createRef();
  const rows = range(50).map(id => ({id}));
  const sort = {key: 'id', direction: 'descending'};
  const app = show(<Table {...{ref, rows, sort}} height={5} scrollbar={false} />);
  expect(ref.current.selectedIndex).toBe(49);
  ref.current.select(10);
  await app.waitFor(/❯ +10/);
  expect(ref.current.selectedIndex).toBe(10);
  ref.current.scrollTo(30);
  await app.waitFor(() => app.lines()[2].trim() === '30');
});

test('a field can drive a tree, which passes over disabled nodes', async () => {
  const tree = createRef();
  const items = ['a', 'b', 'c'].map(id => ({id, label: id}));
  const app = show(
    <Box flexDirection="column">
      <TextInput plain autoFocus onKey={key => tree.current.handleKey(key)} />
      <Tree ref={tree} items={items} focusable={false} isItemDisabled={({id}) => id === 'b'} />
    </Box>,
  );
  await app.press('j', 'down');
  expect([app.lines()[0], tree.current.selectedIndex]).toEqual(['j', 2]);
});
