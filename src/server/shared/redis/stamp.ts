import {type History, untraced, versionOf, withWrite} from './history.js';

/**
 * All that Redis holds for a key but the value itself, as `version size history`:
 * `5 12 {"k3F9xQ2a":5}`. The three come from three hashes, any of which may have been evicted; a
 * missing version is 0, a missing value has the size -1, and a missing history is empty.
 */
export type Stamp = string;

/** A value, and the stamp that Redis had for it. */
export type Copy = {version: number; json: string; history: History; stamp: Stamp};

export const absent: Stamp = '0 -1 ';

export type StampParts = {
  version: number;
  history: History;
  size: number;
  hasValue: boolean;
  hasVersion: boolean;
  hasHistory: boolean;
};

export function parseStamp(stamp: Stamp): StampParts {
  const [counted, size] = stamp.split(' ', 2).map(Number);
  const text = stamp.replace(/^\S+ \S+ /, '');
  const recorded: History = text ? JSON.parse(text) : {};
  const hasValue = size >= 0;
  const version = counted || versionOf(recorded) || Number(hasValue);
  // A history that is ahead of the version belongs to a value that has since been replaced.
  const known = versionOf(recorded) > version ? {} : recorded;
  const history = versionOf(known) < version ? withWrite(known, untraced, version) : known;
  return {version, history, size, hasValue, hasVersion: counted > 0, hasHistory: text !== ''};
}

/** A value as Redis will hold it once it is written. */
export function createCopy(json: string, history: History): Copy {
  const version = versionOf(history);
  const stamp = `${version} ${Buffer.byteLength(json)} ${JSON.stringify(history)}`;
  return {version, json, history, stamp};
}
