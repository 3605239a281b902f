import {afterEach, describe, expect, test, vi} from 'vitest';
import {platen} from '../support/command.js';
import {openExample} from '../support/examples.js';
import {project} from '../support/project.js';

const open = (url, options) => openExample('tour', url, options);

const lessons = {
  '/routes': 'Files are routes',
  '/grid': 'Twelve columns. At',
  '/widgets': 'Widgets included',
  '/themes': 'One line of config',
  '/bytes': 'Only changes are sent',
};

/** The titles of the panels on each line that has any. */
const panelsOf = app =>
  app
    .lines()
    .map(line => [...line.matchAll(/╭─ (.+?) ─/g)].map(([, title]) => title))
    .filter(titles => titles.length > 0);

afterEach(() => vi.useRealTimers());

test('Enter alone goes through every lesson, and round to the start', async () => {
  const app = await open();
  for (const heading of [...Object.values(lessons), 'React for the terminal']) {
    await app.press('enter');
    await app.waitFor(heading);
  }
  await app.press('3');
  await app.waitFor(lessons['/grid']);
});

test.each([
  [50, 'xs', [['One'], ['Two'], ['Three'], ['Four']]],
  [
    80,
    'sm',
    [
      ['One', 'Two'],
      ['Three', 'Four'],
    ],
  ],
  [100, 'md', [['One', 'Two', 'Three'], ['Four']]],
  [140, 'lg', [['One', 'Two', 'Three', 'Four']]],
])('at %i columns the breakpoint is %s, and the panels reflow', async (columns, name, panels) => {
  const app = await open('/grid', {columns: 70, rows: 40});
  await app.resize(columns, 40);
  expect(app.lines()[0]).toMatch(new RegExp(`${columns}×40 ${name}$`));
  expect(panelsOf(app)).toEqual([...panels, ['4', 'The rest']]);
});

test.each(['/', ...Object.keys(lessons)])('%s fits 80 x 24, and is never cut short', async url => {
  const app = await open(url);
  expect(app.lines()[22]).toMatch(/╯$/);
  expect(app.lines().filter(line => line.length === 80)).toEqual(['─'.repeat(80)]);
  for (const columns of [50, 80, 100, 140]) {
    await app.resize(columns, 60);
    expect(app.text()).not.toContain('…');
    expect(app.text().split('╭').length).toBe(app.text().split('╯').length);
  }
});

describe('by arrows and Enter', () => {
  test('the counter counts, and Quit quits', async () => {
    const app = await open();
    await app.press('up', 'up', 'up', 'enter');
    await app.waitFor(/▄█ .*\n.* █ /);
    await app.press('down', 'down', 'down', 'enter');
    await app.waitUntilExit();
  });

  test('links open their files, the guard redirects, and Back goes back', async () => {
    const app = await open('/routes');
    for (const [keys, shown] of [
      [['up'], 'url = "/routes/nowhere"'],
      [['up'], 'The guard in admin/access.ts sent you back'],
      [['up'], 'params = {"slug":["a","b"]}'],
      [['up'], 'Hello from mars'],
      [['up', 'right'], 'searchParams = {"v":"2"}'],
    ]) {
      await app.press(...keys, 'enter');
      await app.waitFor(shown);
    }
  });

  test('the split moves', async () => {
    const app = await open('/grid');
    await app.press('up', 'right', 'enter', 'enter');
    expect(app.text()).toContain('<Col span={6} />');
  });

  test('an order is placed and served', async () => {
    const app = await open('/widgets');
    await app.press('up', 'enter');
    await app.waitFor(/4 +Me +Cocoa/);
    await app.press('right', 'enter');
    await app.waitFor('Coffee for Table 4');
    await app.press('enter');
    expect(app.text()).not.toContain('Table 4');
  });

  test('a theme is chosen', async () => {
    const app = await open('/themes');
    await app.press('up', 'down', 'enter');
    expect(app.text()).toContain("theme: 'nord'");
  });
});

test('the mouse alone does all of it', async () => {
  const app = await open();
  const click = async (target, shown) => {
    await app.click(target);
    await app.waitFor(shown);
  };
  await click('platen init', 'Copied');
  expect(await app.clipboard()).toBe('platen init my-app');
  await app.click('Copied');
  await click('Files are pages', lessons['/routes']);
  await click('planets/', 'Hello from mars');
  await click('Back', 'An index file');
  await click('Next:', lessons['/grid']);
  await click('Narrower', '<Col span={3} />');
  await click('Next:', lessons['/widgets']);
  await click(/(?<=\) )Tea/, '(•) Tea');
  await click('Large', /\[.\] Large/);
  await click('Place order', 'Tea for Me');
  await click('Tea for Me', /Me +Tea +large/);
  await app.doubleClick('Terrace');
  await click('Serve it', () => !app.text().includes('Terrace'));
  await click('Themes', lessons['/themes']);
  await click('paper', "theme: 'paper'");
  const {backgroundColor} = app.cell('Try it');
  await click('Bytes', lessons['/bytes']);
  expect(backgroundColor).toMatch(/^#/);
  expect(app.cell('Try it')).toMatchObject({backgroundColor});
  await app.scroll('down', {over: 'Row 1', times: 2});
  expect(app.text()).toContain('Row 7');
  await app.click('Quit');
  await app.waitUntilExit();
});

test('the meter tells one cell from a whole screen, and then comes to rest', async () => {
  const app = await open('/bytes');
  await app.press('up', 'up', 'up');
  await app.waitFor(/frame +\d+ B$/);
  await app.press('down', 'enter');
  await app.waitFor(/frame +[\d.]+ kB$/);
  await app.press('up');
  await app.waitFor(/frame +\d{2,3} B$/);

  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
  await app.press('enter');
  await app.waitFor(async () => {
    await vi.advanceTimersByTimeAsync(100);
    return /frame +1?\d B$/.test(app.text());
  });
  await app.press();
  expect(vi.getTimerCount()).toBe(0);
});

test('with no terminal it prints the first screen', async () => {
  const {status, stdout} = await platen(project(), 'demo', 'tour');
  expect(status).toBe(0);
  expect(stdout).toMatch(/React for the terminal.*You write.*Files are pages/s);
});
