// The grammars outside highlight.js's common set. Each is loaded on first use.

/** Those that an app has asked its bundle to hold, by importing `platen/languages`. */
const bundled = new Map();

/** The grammars that each hands parts of its text to, other than common ones. */
const embedded = new Map([
  ['clojure-repl', ['clojure']],
  ['julia-repl', ['julia']],
  ['pgsql', ['scheme', 'tcl']],
  ['vbscript-html', ['vbscript']],
]);

/** `name` becomes part of a path, so it must be one of highlight.js's own, and never a user's text. */
function load(name) {
  if (bundled.has(name)) return bundled.get(name)();
  // A bundle must look the same wherever it runs, so it takes nothing from a node_modules near it.
  const isBundled = typeof __filename !== 'string' || !__filename.endsWith('load-grammar.cjs');
  // Under another name, or some bundlers would take in every file that the path could be.
  const requireUnseen = require;
  return isBundled ? undefined : requireUnseen(`highlight.js/lib/languages/${name}`);
}

module.exports = {bundled, embedded, load};
