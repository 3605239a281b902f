import {readdirSync} from 'node:fs';
import {Router} from 'platen/router';
import {render} from 'platen/testing';
import {expect, test} from 'vitest';

const basePath = new URL('../../examples/gallery/pages', import.meta.url);
const urls = readdirSync(basePath)
  .filter(file => /^[a-z-]+\.tsx$/.test(file) && file !== 'layout.tsx')
  .map(file => `/${file.replace(/(index)?\.tsx$/, '')}`);

const open = (url, columns) =>
  render(<Router basePath={basePath} initialRoute={url} />, {columns, timeout: 30_000});

test.each(urls)('%s shows its cards at 120 columns and at 20', async url => {
  using app = open(url, 120);
  await app.waitFor('╭─ ');
  await app.resize(20, 24);
  expect(app.lines().filter(line => /^ ╭.*╮.?$/.test(line)).length).toBeGreaterThan(0);
});

test('keys and clicks turn the page and switch the theme', async () => {
  using app = open('/', 100);
  await app.waitFor('Release notes');
  await app.press('ctrl+t', ']');
  await app.waitFor('Banner');
  expect(app.lines()[0]).toMatch(/nord$/);
  await app.click('Themes');
  await app.waitFor('gruvbox');
  const {x, y} = app.find('gruvbox');
  await app.click({x, y: y + 1});
  expect(app.lines()[0]).toMatch(/gruvbox$/);
});
