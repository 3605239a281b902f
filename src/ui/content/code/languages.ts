import {commonGrammars, fileNames, otherGrammars} from './language-names.js';
import grammars from './load-grammar.cjs';
import loadHighlighter from './load-highlighter.cjs';

type Index = ReadonlyMap<string, string>;

/** Maps the names in each group of a list, from the one at `from` on, to the group's first. */
function indexOf(list: string, from: number): Index {
  const groups = list.split(',').map(group => group.trim().split(' '));
  return new Map(groups.flatMap(names => names.slice(from).map(name => [name, names[0]])));
}

let byName: Index | undefined;
let byFileName: Index | undefined;

/** What is registered comes first, so that an app's own grammar wins. */
function grammarNamed(name: string): string | undefined {
  const highlighter = loadHighlighter();
  const known = highlighter.getLanguage(name);
  if (known) return highlighter.listLanguages().find(own => highlighter.getLanguage(own) === known);
  byName ??= indexOf(`${otherGrammars},${commonGrammars}`, 0);
  return byName.get(name);
}

/** The language of a file, by its name or its extension, if there is a grammar for it. */
export function languageOfFile(path: string): string | undefined {
  const name = path
    .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
    .toLowerCase();
  byFileName ??= indexOf(fileNames, 1);
  const dot = name.lastIndexOf('.');
  if (byFileName.has(name) || dot < 0) return byFileName.get(name);
  // The last finds `Dockerfile.dev` and `.env.local`.
  return grammarNamed(name.slice(dot + 1)) ?? byFileName.get(name.slice(0, name.indexOf('.', 1)));
}

/** Returns whether the grammar is there now. */
function register(name: string): boolean {
  const highlighter = loadHighlighter();
  if (highlighter.getLanguage(name)) return true;
  const grammar = grammars.load(name);
  if (!grammar) return false;
  // Its aliases could take a name from a grammar that is already in use.
  highlighter.registerLanguage(name, given => ({...grammar(given), aliases: []}));
  for (const inner of grammars.embedded.get(name) ?? []) register(inner);
  return true;
}

/** Loads the grammar that a user means by a name, an extension or a file, and returns its own name. */
export function loadLanguage(language: string): string | undefined {
  const whole = language.trim().toLowerCase();
  // A fence may go on with options, as in `rust,ignore`, `js{1,3}` and `ts:src/app.ts`.
  const [first] = whole.split(/[\s,:{]/, 1);
  const name = grammarNamed(whole) ?? grammarNamed(first) ?? languageOfFile(whole);
  return name !== undefined && register(name) ? name : undefined;
}
