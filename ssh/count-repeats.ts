const quietTime = 60_000;
/** Bounds the log, and this memory, even if every cause is different. */
const mostCauses = 20;

/**
 * Lets each cause of a recurring fault be reported once a minute. The result gives undefined for one
 * to hold back, and otherwise how often it was held back since its last report, if it had one.
 */
export function countRepeats(): (cause: unknown) => {heldBack: number | undefined} | undefined {
  const causes = new Map<unknown, {time: number; repeats: number}>();
  return cause => {
    const now = performance.now();
    const last = causes.get(cause);
    if (last && now - last.time < quietTime) {
      last.repeats++;
      return undefined;
    }
    if (causes.size >= mostCauses) {
      for (const [old, {time}] of causes) if (now - time >= quietTime) causes.delete(old);
      if (causes.size >= mostCauses) return undefined;
    }
    causes.set(cause, {time: now, repeats: 0});
    return {heldBack: last?.repeats};
  };
}
