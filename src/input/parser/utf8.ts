const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

function announcedLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** Where the character at `start` ends, or nothing if the rest of it has yet to arrive. */
export function characterEnd(bytes: Buffer, start: number): number | undefined {
  const end = start + announcedLength(bytes[start]);
  for (let index = start + 1; index < end; index++) {
    if (index === bytes.length) return undefined;
    if (!isContinuation(bytes[index])) return index;
  }
  return end;
}

/** Where the last complete character from `start` on ends. */
export function completeEnd(bytes: Buffer, start: number): number {
  for (let index = Math.max(start, bytes.length - 3); index < bytes.length; index++) {
    if (characterEnd(bytes, index) === undefined) return index;
  }
  return bytes.length;
}

/** Decodes typed text. C1 controls are no key's character, so they are left out. */
export function decodeText(bytes: Buffer, start: number, end: number): string {
  return bytes.toString('utf8', start, end).replace(/[\x80-\x9f]/g, '');
}
