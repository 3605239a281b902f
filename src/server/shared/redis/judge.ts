import {follows, includes, lastWriterOf, untraced, withWrite} from './history.js';
import {type Copy, createCopy, parseStamp, type Stamp} from './stamp.js';

export type Verdict = {
  /** What the key is from now on. Undefined if nobody is known to have its value. */
  winner?: Copy;
  /** Redis lacks the winner, or some part of it. */
  needsWriting?: boolean;
  /** What is lost by this, in words for the log. */
  loss?: string;
};

const split = (kept: string, dropped: string): string =>
  'has two histories, since Redis lost data and the key was written again. ' +
  `The ${kept} is kept, and any updates that only the ${dropped} had are lost.`;

/**
 * Decides between this process's copy of a key and what Redis holds. Where neither was made from
 * the other, the one with more writes wins, and Redis's wins a tie. Every server decides the same,
 * so they converge, and no server's version ever goes down.
 */
export function judge(ours: Copy | undefined, stamp: Stamp, json: string): Verdict {
  const {version, history, hasValue, hasVersion, hasHistory} = parseStamp(stamp);
  const restore = (copy: Copy, loss?: string, itsHistory = copy.history): Verdict => ({
    winner: createCopy(copy.json, itsHistory),
    needsWriting: true,
    loss,
  });
  const accept = (loss?: string): Verdict => {
    const theirs = {version, json, history, stamp};
    return hasVersion ? {winner: theirs, loss} : restore(theirs, loss);
  };

  if (!hasValue) {
    const gone = `has lost its value in Redis, which was at version ${version}.`;
    if (!ours) return version ? {loss: `${gone} It starts again from its initial value.`} : {};
    const isCovered = lastWriterOf(history)
      ? includes(ours.history, history)
      : version <= ours.version;
    return restore(ours, isCovered ? undefined : `${gone} Version ${ours.version} is put back.`);
  }
  if (!ours) return accept();

  const isSame = json === ours.json;
  if (isSame && version <= ours.version && !lastWriterOf(history)) {
    const knowsMore = !hasHistory && Object.keys(ours.history).some(writer => writer !== untraced);
    if (version === ours.version && !knowsMore) return accept();
    // Only the bookkeeping was lost. A server that has started since knows the value as untraced.
    const seen = Math.max(version, ours.history[untraced] ?? 0);
    return restore(ours, undefined, withWrite(ours.history, untraced, seen));
  }

  const [here, there] = [`version ${ours.version} on this server`, `version ${version} in Redis`];
  if (version < ours.version) {
    return restore(ours, includes(ours.history, history) ? undefined : split(here, there));
  }
  const isSuccessor = (isSame || version > ours.version) && follows(history, ours.history);
  return accept(isSuccessor ? undefined : split(there, here));
}
