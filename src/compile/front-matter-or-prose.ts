// Two lines of dashes hold front matter, or else are rules round prose. Prose is often valid YAML,
// and is lost from the page if it is taken for that.
import {fieldTypes} from './metadata-fields.js';

const fields = Object.keys(fieldTypes);

/** A key as programs spell them, such as `og.image` or `última`. A sentence would have a capital. */
const codeKey = /^[\p{Ll}_$@][^\s*`]*$/u;
/** A key as people spell them, such as `Author`, `Last updated` or `标题`. */
const wordsKey = /^[^\s*`[<]+( [^\s*`[<]+){0,2}$/;
const sentenceEnd = /[.!?…。！？]["'”’)*_]*$/;

const isBlankOrComment = (line: string): boolean => /^\s*(#|$)/.test(line);

/** Whether text that is not valid front matter was meant to be, so that its fault is worth an error. */
export function meansToBeYaml(text: string): boolean {
  const lines = text.split('\n').filter(line => !isBlankOrComment(line));
  const [, key = '', gap] = /^\s*["']?(.+?)["']?[ \t]*:(\s|$)?/.exec(lines[0] ?? '') ?? [];
  if (codeKey.test(key) && gap !== undefined) return true;
  const hasField = lines.some(line => fields.some(field => line.startsWith(`${field}:`)));
  return hasField && wordsKey.test(key);
}

/** Whether text that reads as this data is front matter. */
export function isFrontMatter(text: string, data: Record<string, unknown>): boolean {
  const entries = Object.entries(data);
  if (entries.some(([key]) => fields.includes(key))) return true;
  // YAML's comments are Markdown's headings, unless they are fields that have been turned off.
  if (entries.length === 0) return !/^\s*#(?!\s*[a-z]\S*:)/m.test(text);
  // Writers leave a blank line after a rule, and none before their first key.
  const isSpacedOut = /^[ \t]*\n/.test(text);
  if (isSpacedOut && /^#+ /m.test(text)) return false;
  const isSentence = (value: unknown): boolean =>
    typeof value === 'string' && sentenceEnd.test(value);
  return entries.some(
    ([key, value]) =>
      codeKey.test(key) || (wordsKey.test(key) && !isSpacedOut && !isSentence(value)),
  );
}
