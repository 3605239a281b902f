// Writes `platen/languages` and `platen/languages/<name>`. Importing one puts grammars in a bundle,
// where they still wait for their first use.
import {mkdirSync, writeFileSync} from 'node:fs';
import highlighter from 'highlight.js';
import grammars from '../src/ui/content/code/load-grammar.cjs';

const entry = names =>
  [
    "const {bundled} = require('../load-grammar.cjs');",
    ...names.map(
      name => `bundled.set('${name}', () => require('highlight.js/lib/languages/${name}'));`,
    ),
    '',
  ].join('\n');

export function writeLanguageEntries() {
  const names = highlighter.listLanguages();
  mkdirSync('dist/languages');
  writeFileSync('dist/languages/index.cjs', entry(names));
  for (const name of names) {
    const inner = grammars.embedded.get(name) ?? [];
    writeFileSync(`dist/languages/${name}.cjs`, entry([name, ...inner]));
  }
}
