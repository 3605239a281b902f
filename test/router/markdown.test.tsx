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
