import {countRepeats} from '../count-repeats.js';
import type {Report} from '../events.js';

/**
 * A load balancer that is set up wrongly fails every visitor and every health check in the same
 * way. So each kind of refused PROXY header is reported once a minute, with how many were `skipped`.
 */
export function thinProxyRefusals(report: Report): Report {
  const admit = countRepeats();
  return (event, fields) => {
    if (event !== 'refusal' || fields?.reason !== 'proxy') return report(event, fields);
    const due = admit(fields.message);
    if (due) report(event, {...fields, skipped: due.heldBack});
  };
}
