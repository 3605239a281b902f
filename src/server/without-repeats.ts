import {countRepeats} from '../../ssh/count-repeats.js';
import type {Report} from '../../ssh/events.js';

/**
 * For faults that recur many times a second. Each message is passed on once a minute, with
 * `repeats` saying how many times it was held back since.
 */
export function withoutRepeats(report: Report): Report {
  const admit = countRepeats();
  return (event, fields = {}) => {
    const due = admit(fields.message);
    if (due) report(event, due.heldBack ? {...fields, repeats: due.heldBack} : fields);
  };
}
