import {Box, Text, useHotkey} from 'platen';
import {render} from 'platen/testing';
import {Button, CommandPalette, Dialog, Select, TextInput, Toaster, useToast} from 'platen/ui';
import {useState} from 'react';
import {expect, test, vi} from 'vitest';
import {openPages, says} from '../../support/pages.js';

function Page({onBack = () => {}, children = 'Are you sure?', ...props}) {
  const [open, setOpen] = useState(false);
  useHotkey('escape', onBack);
  const close = () => setOpen(false);
  return (
    <Box>
      <Button autoFocus onPress={() => setOpen(true)}>
        Open
      </Button>
      <Dialog
        open={open}
        onClose={close}
        title="削除"
        actions={
          <>
            <Button onPress={close}>No</Button>
            <Button>Yes</Button>
          </>
        }
        {...props}
      >
        {children}
      </Dialog>
    </Box>
  );
}

test('a dialog traps focus, and gives it back on Escape, which the page does not see', async () => {
  const onBack = vi.fn();
  const app = render(<Page onBack={onBack} />, {columns: 24, rows: 9});
  await app.press('enter', 'tab', 'tab', 'tab');
  await app.click('Open');
  expect(app.lines()).toEqual([
    '[ Open ]',
    '╭─ 削除 ─────────── ✕ ─╮',
    '│                      │',
    '│  Are you sure?       │',
    '│                      │',
    '│     [ No ]  ❯ Yes ❮  │',
    '│                      │',
    '╰──────────────────────╯',
  ]);
  await app.press('escape');
  expect(app.lines()).toEqual(['❯ Open ❮']);
  expect(onBack).not.toHaveBeenCalled();
  await app.press('enter');
  await app.click('✕');
  expect(app.lines()).toEqual(['❯ Open ❮']);
});

test('a dialog taller than the window scrolls, with its buttons in view', async () => {
  const text = Array.from({length: 30}, (_, index) => `clause ${index}`).join('\n');
  const app = render(<Page>{text}</Page>, {columns: 30, rows: 10});
  await app.press('enter', 'end');
  expect(app.text()).toMatch(/clause 29.*\n.*\n.*\[ No \]/);
});

test('Escape closes a dropdown in a dialog before the dialog', async () => {
  const app = render(
    <Page>
      <Select dropdown options={['Small']} />
    </Page>,
  );
  await app.press('enter', 'enter');
  expect(app.text()).toContain('❯ Small');
  await app.press('escape');
  expect(app.text()).toContain('Choose…');
  await app.press('escape');
  expect(app.lines()).toEqual(['❯ Open ❮']);
});

test('a dialog in an inline app makes room for itself', async () => {
  const app = render(<Page />, {fullscreen: false});
  await app.press('enter');
  expect(app.text()).toContain('❯ No ❮');
  await app.press('enter');
  expect(app.lines()).toEqual(['❯ Open ❮']);
});

function toaster(props = {}, options = {}) {
  const probe = {};
  function Field() {
    probe.toast = useToast();
    return <TextInput plain autoFocus />;
  }
  const app = render(
    <Toaster {...props}>
      <Field />
    </Toaster>,
    {columns: 20, rows: 8, ...options},
  );
  return {app, toast: probe.toast};
}

test('a toast shows in the corner, leaves focus alone, and goes on a click', async () => {
  const {app, toast} = toaster({duration: 600_000});
  toast('Saved 日本語 and two more', {variant: 'success'});
  await app.type('x');
  expect(app.lines()).toEqual([
    'x',
    '',
    '',
    '',
    '╭──────────────────╮',
    '│ ✓ Saved 日本語   │',
    '│   and two more   │',
    '╰──────────────────╯',
  ]);
  await app.click('Saved');
  expect(app.lines()).toEqual(['x']);
});

test('toasts past the limit wait their turn, and expire only once shown', async () => {
  const {app, toast} = toaster({limit: 1, duration: 1});
  const first = toast('first', {duration: Infinity});
  toast('second');
  toast('third', {duration: Infinity});
  await app.waitFor('first');
  expect(app.text()).not.toMatch(/second|third/);
  first.dismiss();
  await app.waitFor('third');
  await app.press('tab', 'enter');
  expect(app.text()).toBe('');
});

test('inline, a toast goes under the app; with no Toaster, the error says what to add', async () => {
  const {app, toast} = toaster({duration: 600_000}, {fullscreen: false});
  toast('Hello');
  await app.type('x');
  expect(app.lines().slice(0, 3)).toEqual(['x', '╭──────────────────╮', '│ • Hello          │']);
  const Lost = () => <Text>{typeof useToast()}</Text>;
  expect(() => render(<Lost />)).toThrow('Put a <Toaster> around the app.');
});

test('the palette opens over a field, finds a command, runs it and gives focus back', async () => {
  const ran = [];
  const command = (label, more) => ({label, onPress: () => ran.push(label), ...more});
  const commands = [
    command('Save all', {hotkey: 'ctrl+s'}),
    command('Toggle sidebar'),
    command('Quit'),
  ];
  const app = render(
    <>
      <TextInput plain autoFocus />
      <CommandPalette commands={commands} />
    </>,
    {columns: 24, rows: 9},
  );
  await app.press('ctrl+k');
  await app.type('sa');
  expect(app.lines().slice(1)).toEqual([
    '╭──────────────────────╮',
    '│   sa             esc │',
    '│ ──────────────────── │',
    '│ ❯ Save all    ctrl+s │',
    '│   Toggle sidebar     │',
    '│                      │',
    '╰──────────────────────╯',
  ]);
  await app.press('down', 'enter', 'x', 'ctrl+s', 'ctrl+k');
  await app.click('Quit');
  await app.press('ctrl+k', 'z', 'enter', 'escape', 'y');
  expect(ran).toEqual(['Toggle sidebar', 'Save all', 'Quit']);
  expect(app.lines()).toEqual(['xy']);
});

test('inside a router the palette finds pages by their titles, and opens them', async () => {
  const app = openPages({
    'pages/layout.tsx': `import {CommandPalette} from 'platen/ui';
      export default ({children}) => <>{children}<CommandPalette /></>;`,
    'pages/index.tsx': says('at home'),
    'pages/team/billing.tsx': `export const metadata = {title: 'Invoices'}; ${says('nothing owed')}`,
    'pages/users/[id].tsx': says('a user'),
  });
  await app.shows('at home');
  await app.send('\x0b');
  await expect.poll(() => app.lines().join('\n')).toContain('Invoices  /team/billing');
  expect(app.lines().join('\n')).not.toContain('users');
  await app.send('inv\r');
  await app.shows('nothing owed');
});

test.each([
  ['Dialog', Dialog, {title: 'Shown'}],
  ['CommandPalette', CommandPalette, {placeholder: 'Shown'}],
])('%s takes open, defaultOpen and onOpenChange', async (_, Widget, look) => {
  const escaped = async props => {
    const onOpenChange = vi.fn();
    using app = render(<Widget {...look} {...props} onOpenChange={onOpenChange} />);
    const before = app.text().includes('Shown');
    await app.press('escape');
    return [before, onOpenChange.mock.calls.flat(), app.text().includes('Shown')];
  };
  expect(await escaped({defaultOpen: true})).toEqual([true, [false], false]);
  expect(await escaped({defaultOpen: false})).toEqual([false, [], false]);
  expect(await escaped({open: true})).toEqual([true, [false], true]);
  expect(await escaped({open: false, defaultOpen: true})).toEqual([false, [], false]);
});

test('a dialog with only onClose stays until its parent takes it away', async () => {
  const onClose = vi.fn();
  const app = render(<Dialog onClose={onClose}>Unsaved</Dialog>);
  await app.press('escape', 'escape');
  expect([onClose.mock.calls.length, app.text().includes('Unsaved')]).toEqual([2, true]);
});

test('a palette’s hotkey closes it, though it is no chord', async () => {
  const app = render(<CommandPalette hotkey="f1" />);
  await app.press('f1');
  expect(app.text()).toContain('Search…');
  await app.press('f1');
  expect(app.text()).toBe('');
});

test('a toast keeps off an open dropdown, and goes back when that closes', async () => {
  const probe = {};
  function Page() {
    probe.toast = useToast();
    return <Select plain dropdown autoFocus marginTop={3} options={['one', 'two', 'three']} />;
  }
  using app = render(
    <Toaster duration={600_000}>
      <Page />
    </Toaster>,
    {columns: 20, rows: 9},
  );
  probe.toast('Saved');
  await app.press('enter', 'end');
  expect([app.find('Saved').y, app.find('❯ three').y]).toEqual([1, 7]);
  await app.press('escape');
  expect(app.find('Saved').y).toBe(7);
});
