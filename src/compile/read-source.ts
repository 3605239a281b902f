import {isUtf8} from 'node:buffer';
import {readFileSync} from 'node:fs';
import {SourceError} from './source-error.js';

/** Reads a user's file as text with LF line ends, in whichever form of Unicode it was saved. */
export function readSource(path: string): string {
  return decode(readFileSync(path), path)
    .replace(/^\uFEFF+/, '')
    .replace(/\r*\n|\r/g, '\n');
}

function decode(bytes: Buffer, path: string): string {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') {
    throw new SourceError('This file is saved as UTF-32. Save it as UTF-8.', {path, line: 1});
  }
  const encoding = utf16Order(bytes, start);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  // Any code page would decode these bytes, each to different letters, so none is guessed.
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex(text => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  throw new SourceError('This line is not valid UTF-8. Save the file as UTF-8.', {path, line});
}

function utf16Order(bytes: Buffer, start: string): string | undefined {
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  // With no byte order mark, ASCII characters give it away: each has a zero byte on the same side.
  let even = 0;
  let odd = 0;
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  if (bytes.length % 2 === 1 || Math.max(even, odd) < bytes.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
