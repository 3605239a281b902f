import {codePointStart, type Range} from './boundaries.js';
import type {TextBuffer} from './text-buffer.js';

/** The greatest length, up to `most`, for which `agree` holds of every stretch. */
function agreeing(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  // Whole strings compare far faster than their characters do one by one.
  for (let stride = 4096; stride >= 1; stride /= 16) {
    while (length + stride <= most && agree(length, length + stride)) length += stride;
  }
  return length;
}

/** The one edit that turns a buffer into a text, leaving alone what they share at both ends. */
export function difference(buffer: TextBuffer, text: string): {range: Range; inserted: string} {
  const old = buffer.text;
  const shorter = Math.min(old.length, text.length);
  const head = agreeing(shorter, (from, to) => old.slice(from, to) === text.slice(from, to));
  const from = codePointStart(buffer, head);
  const tail = agreeing(
    shorter - from,
    (near, far) =>
      old.slice(old.length - far, old.length - near) ===
      text.slice(text.length - far, text.length - near),
  );
  const end = old.length - tail;
  const to = codePointStart(buffer, end) === end ? end : end + 1;
  return {range: {from, to}, inserted: text.slice(from, text.length - (old.length - to))};
}
