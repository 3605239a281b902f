import {Box, focusElement, Text, useHotkey, useInput} from 'platen';
import {
  Button,
  Checkbox,
  Collapsible,
  Dialog,
  List,
  MultiSelect,
  RadioGroup,
  Select,
  Table,
  Tabs,
  TextArea,
  TextInput,
  Tree,
} from 'platen/ui';
import {createRef, useState} from 'react';
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {modals} from '../support/modals.js';
import {mount} from '../support/terminal.js';
import {show} from '../support/widgets.js';

let ran = [];
const log = name => () => ran.push(name);
beforeEach(() => {
  ran = [];
  vi.useFakeTimers({toFake: ['performance']});
});
afterEach(() => vi.useRealTimers());

const size = {columns: 40, rows: 14};
const wait = milliseconds => vi.advanceTimersByTime(milliseconds);

function Key({keys, onPress = log(keys)}) {
  useHotkey(keys, onPress);
}

function InkField() {
  useInput(() => {});
  return <Text>ink</Text>;
}

const fields = {
  TextInput: <TextInput autoFocus />,
  TextArea: <TextArea autoFocus />,
  Select: <Select autoFocus options={['x']} />,
  useInput: <InkField />,
};

const answers = {
  Button: <Button onPress={log('answer')}>Yes</Button>,
  Checkbox: <Checkbox onChange={log('answer')} />,
  RadioGroup: <RadioGroup options={['x']} onChange={log('answer')} />,
  Select: <Select options={['x']} onChange={log('answer')} />,
  List: <List height={1} items={['x']} onSubmit={log('answer')} />,
  TextInput: <TextInput onSubmit={log('answer')} />,
};

const interrupted = (isOpen, {field = 'TextInput', answer = 'Button', modal = 'Dialog'} = {}) => {
  const Modal = modals[modal];
  return (
    <>
      {fields[field]}
      {isOpen && (
        <Modal>
          <Key keys="y" />
          {answers[answer]}
        </Modal>
      )}
    </>
  );
};

async function interrupt(parts) {
  const app = show(interrupted(false, parts), size);
  await app.type('he');
  app.rerender(interrupted(true, parts));
  return app;
}

describe('a dialog that opens by itself', () => {
  test.each([
    ...Object.keys(fields).map(field => ({field})),
    ...Object.keys(answers).map(answer => ({answer})),
    ...Object.keys(modals).map(modal => ({modal})),
  ])('takes no answer from typing, however long, until a pause: %o', async parts => {
    const app = await interrupt(parts);
    for (const character of ' you all\n') {
      wait(300);
      await app.type(character);
    }
    expect(ran).toEqual([]);
    wait(750);
    await app.press('enter');
    expect(ran).toEqual(['answer']);
  });

  test.each(['tab', 'down'])('answers at once after %s', async key => {
    await (await interrupt()).press('space', key, 'space', 'y');
    expect(ran).toEqual(['answer', 'y']);
  });

  const editingKeys =
    'ctrl+w ctrl+u ctrl+j left right up home end delete alt+b alt+backspace ctrl+left shift+enter';
  test.each(editingKeys.split(' '))('takes %s for a part of the typing', async key => {
    const app = await interrupt({field: 'TextArea'});
    for (const next of [key, key, key, 'space', 'y', 'enter']) {
      wait(500);
      await app.press(next);
    }
    expect(ran).toEqual([]);
  });

  test('counts the editing keys before it as typing too', async () => {
    const app = show(interrupted(false), size);
    await app.type('he');
    wait(5000);
    await app.press('ctrl+w');
    app.rerender(interrupted(true));
    await app.press('f5', 'space');
    expect(ran).toEqual([]);
  });

  test('lets an arrow choose a button meanwhile, and the page’s chords run', async () => {
    const page = isOpen => (
      <>
        <TextInput autoFocus />
        <Key keys="ctrl+k" />
        <Dialog
          open={isOpen}
          actions={['No', 'Yes'].map(name => (
            <Button key={name} onPress={log(name)}>
              {name}
            </Button>
          ))}
        >
          <Key keys="ctrl+w" />
        </Dialog>
      </>
    );
    const app = show(page(false), size);
    await app.type('he');
    app.rerender(page(true));
    await app.press('ctrl+w', 'right', 'space', 'ctrl+k', 'enter');
    expect(ran).toEqual(['ctrl+k', 'Yes']);
  });

  test('answers a click at once, and someone who keeps pressing Enter in the end', async () => {
    await (await interrupt()).click('Yes');
    const app = await interrupt();
    for (let presses = 0; presses < 3; presses++) {
      wait(300);
      await app.press('enter');
    }
    expect(ran).toEqual(['answer', 'answer']);
  });

  test('is not answered by typing that begins again after a pause', async () => {
    const app = await interrupt();
    wait(5000);
    await app.type('and you\n');
    expect(ran).toEqual([]);
  });

  test('is not answered when its state was set just before a key, with more in that read', async () => {
    const probe = {};
    function App() {
      const [isOpen, setIsOpen] = useState(false);
      probe.open = () => setIsOpen(true);
      return interrupted(isOpen);
    }
    const app = mount(<App />, size);
    await app.send('he');
    probe.open();
    await app.send('y\x7f y\r');
    expect([ran, app.lines().join().includes('Yes')]).toEqual([[], true]);
  });
});

test.each([
  ['Enter', open => <TextInput autoFocus onSubmit={open} />, 'enter'],
  [
    'Enter, a little later',
    open => <TextInput autoFocus onSubmit={async () => open(await 0)} />,
    'enter',
  ],
  [
    'a character',
    open => <TextInput autoFocus onChange={text => text.endsWith('@') && open()} />,
    '@',
  ],
  ['Ctrl+J', open => <TextInput autoFocus onSubmit={open} />, 'ctrl+j'],
  [
    'a hotkey',
    open => (
      <>
        <TextInput autoFocus />
        <Key keys="ctrl+d" onPress={open} />
      </>
    ),
    'ctrl+d',
  ],
])('a dialog that the user opened with %s answers at once', async (_, field, key) => {
  function App() {
    const [isOpen, setIsOpen] = useState(false);
    return (
      <>
        {field(() => setIsOpen(true))}
        <Dialog open={isOpen} actions={answers.Button} />
      </>
    );
  }
  const app = show(<App />, size);
  await app.type('he');
  await app.press(key, 'space');
  expect(ran).toEqual(['answer']);
});

test.each([
  ['takes no answer from the rest of the text', answers.Button, []],
  [
    'takes the rest of the text in a field',
    <TextInput key="field" onSubmit={text => ran.push(text)} />,
    ['a b'],
  ],
])('a dialog that a typed character opened %s', async (_, content, expected) => {
  function App() {
    const [text, setText] = useState('');
    return (
      <>
        <TextInput autoFocus onChange={setText} />
        <Dialog open={text.endsWith('@')}>{content}</Dialog>
      </>
    );
  }
  await show(<App />, size).type('he@a b\n');
  expect(ran).toEqual(expected);
});

test('a dialog that Space opened from a Select answers at once', async () => {
  function App() {
    const [value, setValue] = useState(null);
    return (
      <>
        <Select autoFocus options={['x']} onChange={setValue} />
        <Dialog open={value !== null} actions={answers.Button} />
      </>
    );
  }
  await show(<App />, size).press('space', 'enter');
  expect(ran).toEqual(['answer']);
});

test('a dropdown that the app opens takes no answer from typing, until a pause', async () => {
  const page = isOpen => (
    <>
      <TextInput autoFocus />
      <Select dropdown open={isOpen} options={['x']} onSubmit={log('answer')} />
    </>
  );
  const app = show(page(false), size);
  await app.type('he');
  app.rerender(page(true));
  await app.type(' x\n');
  expect(ran).toEqual([]);
  wait(750);
  await app.press('enter');
  expect(ran).toEqual(['answer']);
});

test.each(Object.keys(answers))('typing does not answer a %s that the app focuses', async name => {
  const box = createRef();
  const app = show(
    <>
      <TextInput autoFocus />
      <Box ref={box}>{answers[name]}</Box>
    </>,
    size,
  );
  await app.type('he');
  focusElement(box.current);
  await app.type(' x\n');
  expect(ran).toEqual([]);
});

test('typing goes on in the field that its own character moved to', async () => {
  const next = createRef();
  const app = show(
    <>
      <TextInput plain autoFocus onChange={text => text.length === 2 && next.current.focus()} />
      <TextInput plain ref={next} />
    </>,
  );
  await app.type('1234');
  expect(app.lines()).toEqual(['12', '34']);
});

test('typing presses nothing when its field is removed, and goes on in one that replaces it', async () => {
  const page = key => (
    <>
      {key && <TextInput key={key} plain autoFocus />}
      <Button onPress={log('delete')}>Delete</Button>
    </>
  );
  const app = show(page('first'));
  await app.type('a');
  app.rerender(page('second'));
  await app.type('b c');
  expect(app.lines()[0]).toBe('b c');
  app.rerender(page());
  await app.type(' d\n');
  expect(ran).toEqual([]);
});

describe('a control that is disabled while it has focus', () => {
  const controls = {
    TextInput: [TextInput, {}],
    TextArea: [TextArea, {}],
    Select: [Select, {options: ['x']}],
    MultiSelect: [MultiSelect, {options: ['x']}],
    RadioGroup: [RadioGroup, {options: ['x']}],
    Checkbox: [Checkbox, {}],
    Button: [Button, {children: 'Go'}],
    Collapsible: [Collapsible, {title: 'More'}],
    Tabs: [Tabs, {tabs: ['x']}],
    List: [List, {items: ['x'], height: 1}],
    Table: [Table, {rows: [{x: 1}], height: 3}],
    Tree: [Tree, {items: [{id: 'x', label: 'x'}], height: 1}],
  };
  const page = (name, disabled, props) => {
    const [Control, own] = controls[name];
    return (
      <Box flexDirection="column">
        <Key keys="q" />
        <Button onPress={log('before')}>Before</Button>
        <Control autoFocus {...own} disabled={disabled} {...props} />
        <Button onPress={log('delete')}>Delete</Button>
      </Box>
    );
  };

  test.each(Object.keys(controls))('passes it to no other, and gets it back: %s', async name => {
    const props = {onFocus: log('focus'), onChange: log('change'), onSubmit: log('submit')};
    const app = show(page(name, false, props), size);
    app.rerender(page(name, true, props));
    await app.type('a \n');
    expect(ran).toEqual(['focus']);
    app.rerender(page(name, false, props));
    expect(ran).toEqual(['focus', 'focus']);
  });

  test('does so in a dialog too', async () => {
    const inDialog = disabled => <Dialog>{page('TextInput', disabled, {plain: true})}</Dialog>;
    const app = show(inDialog(false), size);
    app.rerender(inDialog(true));
    await app.type(' ');
    app.rerender(inDialog(false));
    await app.type('back');
    expect([ran, app.text().includes('back')]).toEqual([[], true]);
  });

  test.each([
    ['tab', 'delete'],
    ['down', 'delete'],
    ['shift+tab', 'before'],
    ['up', 'before'],
  ])('is where %s goes on from, and then does not take it back', async (key, pressed) => {
    const app = show(page('TextInput', false), size);
    app.rerender(page('TextInput', true));
    await app.press(key);
    app.rerender(page('TextInput', false));
    await app.press('enter');
    expect(ran).toEqual([pressed]);
  });

  test.each([
    ['in mid-text, until another kind of key', 'ab', 5000, () => 'escape'],
    ['after Enter, until a pause', 'ab\n', 300, () => void wait(750)],
  ])('keeps typing from hotkeys %s', async (_, typed, delay, end) => {
    const props = {onSubmit() {}};
    const app = show(page('TextInput', false, props), size);
    await app.type(typed);
    app.rerender(page('TextInput', true, props));
    wait(delay);
    await app.type('quit');
    expect(ran).toEqual([]);
    await app.press(...[end() ?? []].flat(), 'q');
    expect(ran).toEqual(['q']);
  });
});
