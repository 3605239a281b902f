import type {Report} from '../../ssh/events.js';

const quietTime = 60_000;
/** Bounds the log, and this memory, even if every message is different. */
const mostCauses = 20;

/**
 * For faults that recur many times a second. Each message is passed on once a minute, with
 * `repeats` saying how many times it was held back since.
 */
export function withoutRepeats(report: Report): Report {
  const causes = new Map<unknown, {time: number; repeats: number}>();
  return (event, fields = {}) => {
    const now = performance.now();
    const last = causes.get(fields.message);
    if (last && now - last.time < quietTime) {
      last.repeats++;
      return;
    }
    if (causes.size >= mostCauses) {
      for (const [cause, {time}] of causes) if (now - time >= quietTime) causes.delete(cause);
      if (causes.size >= mostCauses) return;
    }
    causes.set(fields.message, {time: now, repeats: 0});
    report(event, last?.repeats ? {...fields, repeats: last.repeats} : fields);
  };
}
