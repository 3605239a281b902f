import {readFileSync} from 'node:fs';

/** The code blocks under a heading of docs/from-ink.md, by their language. */
export function codeUnder(heading: string) {
  const page = readFileSync(new URL('../../../docs/from-ink.md', import.meta.url), 'utf8');
  const section = page.split(/^##+ /m).find(text => text.startsWith(`${heading}\n`));
  const blocks = section.matchAll(/^```(\w+)\n(.*?)^```/gms);
  return Object.fromEntries(Array.from(blocks, ([, language, code]) => [language, code]));
}
