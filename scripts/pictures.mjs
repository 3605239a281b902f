// Draws the docs' pictures from the example apps. Needs a build: `npm run pictures` makes one.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {Router} from 'platen/router';
import {render} from 'platen/testing';
import {createElement} from 'react';
import {pictures} from './picture-list.mjs';

const folder = new URL('../docs/pictures/', import.meta.url);

/** A routes folder that holds the first example of a Markdown file. */
function pagesOfExample(path) {
  const [, code] = /^```tsx\n(.*?)^```/ms.exec(
    readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'),
  );
  const pages = new URL('../.platen/pictures/pages/', import.meta.url);
  mkdirSync(pages, {recursive: true});
  writeFileSync(new URL('index.tsx', pages), code);
  return pages;
}

async function draw({app, example, url = '/', shows, act, scheme, ...options}) {
  const basePath = example
    ? pagesOfExample(example)
    : new URL(`../examples/${app}/pages`, import.meta.url);
  const driver = render(createElement(Router, {basePath, initialRoute: url}), {
    columns: 110,
    rows: 30,
    timeout: 30_000,
    colorScheme: scheme ?? 'dark',
    ...options,
  });
  try {
    await driver.waitFor(shows ?? /\S/);
    await act?.(driver);
    return driver.svg({scheme});
  } finally {
    driver.unmount();
  }
}

// Taken out, or an app would read them as its own arguments.
const asked = process.argv.splice(2);
const unknown = asked.find(name => !Object.hasOwn(pictures, name));
if (unknown) {
  console.error(
    `There is no picture "${unknown}". Choose from ${Object.keys(pictures).join(', ')}.`,
  );
  process.exit(2);
}

mkdirSync(folder, {recursive: true});
for (const name of asked.length > 0 ? asked : Object.keys(pictures)) {
  try {
    writeFileSync(new URL(`${name}.svg`, folder), await draw(pictures[name]));
    console.log(`docs/pictures/${name}.svg`);
  } catch (error) {
    console.error(`The picture "${name}" failed: ${error.message}`);
    process.exitCode = 1;
  }
}
