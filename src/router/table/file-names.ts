export type FileName = {
  /** Without the language and the extension. */
  readonly stem: string;
  /** In lower case; empty for the default. */
  readonly language: string;
};

const conventional = new Set('page screen index layout loading error not-found access'.split(' '));

let languageNames: Intl.DisplayNames | undefined;

/** Whether a file or folder is private, a test, a declaration or an editor's own. */
export function isIgnored(name: string): boolean {
  return /^[_.#~]|~$|\.(test|spec)\.|\.d\.ts$|^node_modules$/.test(name);
}

/** Whether a file stands for its folder, and adds no segment. */
export const isIndex = (stem: string): boolean => /^(index|page|screen)$/.test(stem);

export const isMarkdown = (file: string): boolean => /\.mdx?$/i.test(file);

export const isMdx = (file: string): boolean => /\.mdx$/i.test(file);

/** Splits `page.en-US.mdx` into its parts. Files of other types give nothing. */
export function parseFileName(name: string): FileName | undefined {
  const [, base] = /^(.+)\.(?:tsx?|jsx?|mdx?)$/i.exec(name) ?? [];
  if (!base) return undefined;
  const [, stem, primary, rest] = /^(.+)\.([a-z]{2,3})((?:[-_][a-z\d]{2,8})*)$/i.exec(base) ?? [];
  if (stem && primary && (conventional.has(stem) || isLanguage(primary))) {
    return {stem, language: normalizeLanguage(primary + rest)};
  }
  return {stem: base, language: ''};
}

/** Turns `en-US` and `en_US.UTF-8` alike into `en-us`. */
export function normalizeLanguage(tag: string): string {
  return tag
    .replace(/[.@].*/, '')
    .replaceAll('_', '-')
    .toLowerCase();
}

// Tells about.it.md, a translation of /about, from node.js.md, which is /node.js.
function isLanguage(code: string): boolean {
  languageNames ??= new Intl.DisplayNames('en', {type: 'language', fallback: 'none'});
  return languageNames.of(code) !== undefined;
}
