import {stripVTControlCharacters} from 'node:util';

const lineEnds = /\r\n?|[\u2028\u2029]/g;
const controls = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

/** Text as a field holds it: LF for every line end, and no control character but that and tab. */
export function cleanText(text: string, isMultiline: boolean): string {
  const clean = stripVTControlCharacters(text.replace(lineEnds, '\n'))
    .replace(controls, '')
    .replace(/\p{Surrogate}/gu, '\ufffd');
  if (isMultiline) return clean;
  // A line copied from a shell or a file often brings its line end with it.
  let end = clean.length;
  while (clean[end - 1] === '\n') end--;
  return clean.slice(0, end).replace(/[\n\t]/g, ' ');
}
