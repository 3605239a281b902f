import type {Report} from '../events.js';

const quietTime = 60_000;

/**
 * A load balancer that is set up wrongly fails every visitor and every health check in the same
 * way. So each kind of refused PROXY header is reported once a minute, with how many were `skipped`.
 */
export function thinProxyRefusals(report: Report): Report {
  // The messages hold nothing that a client sent, so there are only a few.
  const byMessage = new Map<unknown, {reportedAt: number; skipped: number}>();
  return (event, fields) => {
    if (event !== 'refusal' || fields?.reason !== 'proxy') return report(event, fields);
    const now = performance.now();
    const last = byMessage.get(fields.message);
    if (last && now - last.reportedAt < quietTime) last.skipped++;
    else {
      byMessage.set(fields.message, {reportedAt: now, skipped: 0});
      report(event, {...fields, skipped: last?.skipped});
    }
  };
}
