import type {InputStream} from './streams.js';

/** How many roots read each stream, and whether it was raw before the first. */
const claims = new WeakMap<InputStream, {count: number; wasRaw: boolean}>();

export const isClaimed = (stream: InputStream): boolean => claims.has(stream);

/** Turns raw mode on. Returns a function that puts it back as it was, once no root needs it. */
export function claimRawMode(stream: InputStream): (staysRaw: boolean) => void {
  const claim = claims.get(stream) ?? {count: 0, wasRaw: stream.isRaw === true};
  claims.set(stream, claim);
  claim.count++;
  stream.setRawMode?.(true);
  return staysRaw => {
    if (--claim.count > 0) return;
    claims.delete(stream);
    if (!claim.wasRaw && !staysRaw) stream.setRawMode?.(false);
  };
}

/** Turns raw mode off for another program, whoever wants it. Returns a function that undoes that. */
export function interruptRawMode(stream: InputStream | undefined): () => void {
  if (!stream?.isRaw) return () => {};
  stream.setRawMode?.(false);
  return () => void stream.setRawMode?.(true);
}
