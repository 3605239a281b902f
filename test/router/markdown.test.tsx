import {describe, expect, test} from 'vitest';
import {openPages} from '../support/pages.js';

const where = 'export default () => "at " + useHistory().entries.at(-1);';

describe.each(['md', 'mdx'])('a .%s page', extension => {
  const shown = app => expect.poll(() => app.emulator.text());

  test('is drawn with terminal components, without its front matter', async () => {
    const text = [
      '---\ntitle: Secret\n---',
      '# Heading',
      '- item',
      '> quote',
      '| a | b |\n| - | - |\n| 1 | 2 |',
      '```js\nconst n = 1;\n```',
    ].join('\n\n');
    const app = openPages({[`pages/index.${extension}`]: text}, {rows: 30});
    await shown(app).toMatch(/Heading.*item.*quote.*a +b.*1 +2.*const n = 1;/s);
    expect(app.emulator.text()).not.toMatch(/Secret|```|\| - \||# /);
  });

  test('is named in the menu and the window as its front matter is written', async () => {
    const app = openPages({
      'pages/layout.tsx': 'export default ({children}) => <><Menu />{children}</>;',
      [`pages/index.${extension}`]: '---\núltima: hoy\ntitle: 1.10\n---\nBody',
    });
    const titles = [];
    app.emulator.terminal.onTitleChange(title => titles.push(title));
    await shown(app).toMatch(/1\.10.*Body/s);
    expect([titles, app.emulator.text()]).toEqual([['1.10'], expect.not.stringContaining('hoy')]);
  });

  test('that opens with a rule keeps its text', async () => {
    const text = '---\n\n# Hello\n\nNote: this is prose.\n\n---\n\nBody';
    const app = openPages({[`pages/index.${extension}`]: text});
    await shown(app).toMatch(/Hello.*Note: this is prose\..*Body/s);
  });

  test.each([
    ['docs/intro', '/users/7?x=1', '/users/7?x=1'],
    ['docs/intro', 'deeper', '/docs/intro/deeper'],
    ['docs/intro', './setup.md', '/docs/setup'],
    ['docs/intro', '../faq/index.mdx#top', '/faq'],
    ['docs/index', 'setup.it.md', '/docs/setup'],
    ['docs/page', '#/about', '/about'],
  ])('in %s follows %s to %s', async (file, href, url) => {
    const app = openPages(
      {[`pages/${file}.${extension}`]: `[Go](${href})`, 'pages/[...rest].tsx': where},
      {initialRoute: file.endsWith('intro') ? '/docs/intro' : '/docs'},
    );
    await app.shows('Go');
    await app.send('\x1b[Z\r');
    await app.shows(`at ${url}`);
  });

  test('scrolls when it is taller than the screen', async () => {
    const text = Array.from({length: 40}, (_, n) => `Paragraph ${n}`).join('\n\n');
    const app = openPages({[`pages/index.${extension}`]: text}, {fullscreen: true});
    await shown(app).toContain('Paragraph 0');
    await app.send('\x1b[F');
    await shown(app).toContain('Paragraph 39');
  });
});

test('the case of an extension makes no difference', async () => {
  await openPages({'pages/README.MD': 'Read me'}, {initialRoute: '/README'}).shows('Read me');
});

test('MDX can import components, read its params and have a layout of its own', async () => {
  const app = openPages(
    {
      'parts.tsx': `export const Frame = ({children}) => <Box flexDirection="column"><Text>frame</Text>{children}</Box>;`,
      'pages/[name].mdx': `export {Frame as default} from '../parts'\n\nHi {props.params.name}\n\n[Go](/a/b)`,
      'pages/a/b.tsx': where,
    },
    {initialRoute: '/ada'},
  );
  await app.shows('frame', 'Hi ada', '', 'Go');
  await app.send('\x1b[Z\r');
  await app.shows('at /a/b');
});

test('MDX leaves a range as written, and finds emphasis beside Chinese punctuation', async () => {
  const text = 'Wait 3~5 days or 7~9 days, ~~or not~~.\n\n**注意：**先备份，~~删除。~~然后';
  const app = openPages({'pages/index.mdx': text});
  await app.shows('Wait 3~5 days or 7~9 days, or not.', '', '注意：先备份，删除。然后');
  const styled = style =>
    app.emulator
      .cells()
      .flat()
      .map(cell => (cell[style] ? cell.text : ''))
      .join('');
  expect([styled('bold'), styled('strikethrough')]).toEqual(['注意：', 'or not删除。']);
});
