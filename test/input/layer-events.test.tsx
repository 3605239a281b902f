import {Box, FocusScope, Overlay, ScrollView, Text} from 'platen';
import {Button, Dialog, List, Select, TextInput, Toaster, useToast} from 'platen/ui';
import {beforeEach, describe, expect, test} from 'vitest';
import {modals} from '../support/modals.js';
import {range, show} from '../support/widgets.js';

let ran = [];
const log = name => () => ran.push(name);
const logKey = event => ran.push(event.name);
beforeEach(() => {
  ran = [];
});

const size = {columns: 40, rows: 13};

describe.each(Object.keys(modals))('the mouse in %s', kind => {
  const Layer = modals[kind];
  const layer = (
    <Layer>
      <Text>words</Text>
      <Button onPress={log('cancel')}>Cancel</Button>
    </Layer>
  );

  test('does not act on the row that rendered it', async () => {
    const names = ['onPress', 'onClick', 'onDoubleClick', 'onMouseDown', 'onMouseUp', 'onWheel'];
    const row = () => (
      <Box {...Object.fromEntries(names.map(name => [name, log(name)]))}>
        <Text>row</Text>
        {layer}
      </Box>
    );
    const app = show(
      <List items={['a']} submitOnClick onSubmit={log('submit')} renderItem={row} />,
      size,
    );
    await app.doubleClick('words');
    await app.scroll('down', {over: 'words'});
    await app.click('Cancel');
    expect(ran).toEqual(['cancel']);
  });
});

test("a plain overlay's clicks bubble to what rendered it, and a dropdown's do not", async () => {
  const app = show(
    <Box onClick={log('page')} onDoubleClick={log('double')}>
      <Select dropdown defaultOpen options={['one']} />
      <Overlay placement="bottom">
        <Text>popover</Text>
      </Overlay>
    </Box>,
    size,
  );
  await app.click('one');
  await app.click('popover');
  expect(ran).toEqual(['page']);
});

describe.each(Object.keys(modals))('keys in %s', kind => {
  const Modal = modals[kind];

  test('leave the page alone, other than chords', async () => {
    const app = show(
      <ScrollView onKey={logKey} onPaste={log('paste')}>
        <Text>{range(40).map(row => `row ${row}\n`)}</Text>
        <Modal>
          <Button>ok</Button>
        </Modal>
      </ScrollView>,
      size,
    );
    await app.press('d', 'pagedown', 'end', 'ctrl+d');
    await app.paste('text');
    expect(ran).toEqual(['d']);
    expect(app.lines()[0]).toContain('row 0');
  });

  test('reach a box that holds nothing else', async () => {
    const app = show(
      <>
        <Text>page</Text>
        <Box onKey={logKey}>
          <Modal>
            <Button>ok</Button>
          </Modal>
        </Box>
      </>,
      size,
    );
    await app.press('y');
    expect(ran).toEqual(['y']);
  });
});

test('a modal of one’s own is heard on its Overlay, and its spare Escape on the page', async () => {
  const app = show(
    <Box onKey={event => ran.push(`page ${event.name}`)}>
      <Text>page</Text>
      <Overlay onKey={logKey}>
        <Text>title</Text>
        <FocusScope modal />
      </Overlay>
    </Box>,
    size,
  );
  await app.press('y', 'escape');
  expect(ran).toEqual(['y', 'escape', 'page escape']);
});

describe('when a layer that has focus goes', () => {
  const page = (count, fieldProps = {autoFocus: true}) => (
    <>
      <TextInput plain {...fieldProps} />
      <Button onPress={log('delete')}>Delete</Button>
      {count > 0 && (
        <Overlay placement="bottom">
          {range(count).map(id => (
            <Button key={id} onPress={() => {}}>{`item ${id}`}</Button>
          ))}
        </Overlay>
      )}
    </>
  );

  test('focus stays in it while it can, and then goes back', async () => {
    const app = show(page(2), size);
    await app.click('item 1');
    app.rerender(page(1));
    await app.waitFor('❯ item 0 ❮');
    app.rerender(page(0));
    await app.type('a b');
    expect([ran, app.lines()[0]]).toEqual([[], 'a b']);
  });

  test('nothing has focus, if nothing had it before', async () => {
    const app = show(page(1, {}), size);
    await app.click('item 0');
    app.rerender(page(0, {}));
    await app.type('a b');
    expect([ran, app.lines()[0]]).toEqual([[], '']);
  });
});

function withToasts(page, options) {
  const probe = {};
  function Probe() {
    probe.toast = useToast();
  }
  const app = show(
    <Toaster duration={Infinity}>
      <Probe />
      {page}
    </Toaster>,
    options,
  );
  return {app, toast: probe.toast};
}

test.each([true, false])(
  'a click on a toast leaves focus alone (fullscreen: %s)',
  async fullscreen => {
    const {app, toast} = withToasts(
      <>
        <TextInput plain autoFocus onBlur={log('blur')} />
        <Button onPress={log('delete')}>Delete</Button>
      </>,
      {...size, fullscreen, mouse: true},
    );
    toast('Offline');
    await app.waitFor('Offline');
    await app.click('Offline');
    await app.type('a b');
    expect([ran, app.lines()]).toEqual([[], ['a b', '[ Delete ]']]);
  },
);

test.each([
  [60, 14],
  [40, 12],
  [30, 8],
  [80, 10],
])('toasts leave a dialog’s focused button in view at %i x %i', async (columns, rows) => {
  const dialog = <Dialog actions={<Button>Yes</Button>}>Sure?</Dialog>;
  const {app, toast} = withToasts(dialog, {columns, rows});
  for (const id of range(3)) {
    toast(`note ${id}`);
    await app.press();
    expect(app.text()).toContain('❯ Yes ❮');
    expect(app.text()).toContain('note');
  }
});

test('toasts slide out at the bottom where that hides less of them', async () => {
  const {app, toast} = withToasts(
    <Button autoFocus marginTop={1}>
      Yes
    </Button>,
    {columns: 12, rows: 7},
  );
  toast('one');
  toast('two');
  await app.waitFor('two');
  expect(app.lines()).toEqual([
    '',
    '❯ Yes ❮',
    '╭──────────╮',
    '│ • one  ✕ │',
    '╰──────────╯',
    '╭──────────╮',
    '│ • two  ✕ │',
  ]);
});
