import {Box, Text} from 'platen';
import {CommandPalette, Dialog, ThemeProvider} from 'platen/ui';
import {describe, expect, test} from 'vitest';
import {mount} from '../../support/terminal.js';
import {show} from '../../support/widgets.js';

const size = {columns: 40, rows: 12};
const page = modal => (
  <Box flexDirection="column">
    <Text>page</Text>
    {modal}
  </Box>
);

describe.each([
  [
    'a dialog',
    'Sure',
    props => (
      <Dialog title="Title" width={20} {...props}>
        Sure?
      </Dialog>
    ),
  ],
  ['the palette', 'esc', props => <CommandPalette width={20} {...props} />],
])('%s', (_name, inside, modal) => {
  test('dims the page while it is open', () => {
    const app = show(page(modal({open: true})), size);
    expect(app.cell('page')).toEqual({text: 'p', dimColor: true});
    expect(app.cell(inside).dimColor).toBeUndefined();
    app.rerender(page(modal({open: false})));
    expect(app.cell('page')).toEqual({text: 'p'});
  });

  test.each([
    ['#000000', '#ffffff', {color: '#7f7f7f'}, '#141414'],
    ['#ffffff', '#000000', {backgroundColor: '#7f7f7f'}, undefined],
  ])('stands out on a terminal of %s', async (background, foreground, dimmed, own) => {
    const app = show(page(modal({open: true})), {...size, colors: {background, foreground}});
    await app.waitFor(() => !app.cell('page').dimColor);
    expect(app.cell('page')).toEqual({text: 'p', ...dimmed});
    expect([inside, '╭'].map(text => app.cell(text).backgroundColor)).toEqual([own, own]);
  });

  test("keeps a theme's background, which the page loses", () => {
    const app = show(<ThemeProvider theme="nord">{page(modal({open: true}))}</ThemeProvider>, size);
    expect(app.cell(inside).backgroundColor).toBe('#2e3440');
    expect(app.cell('page').backgroundColor).toBe('#171a20');
  });

  test('with `backdrop={false}` leaves the page alone', () => {
    const app = show(page(modal({open: true, backdrop: false})), size);
    expect(app.cell('page')).toEqual({text: 'p'});
  });

  test('inline, leaves no trace on the screen once it has closed', async () => {
    const app = mount(page(modal({open: false})), size);
    await app.waitUntilRenderFlush();
    const before = app.emulator.fingerprint();
    for (const open of [true, false]) {
      app.rerender(page(modal({open})));
      await app.waitUntilRenderFlush();
      expect(app.emulator.fingerprint() === before).toBe(!open);
    }
  });
});
