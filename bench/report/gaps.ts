import {renderersOf} from '../plan.js';
import {type Results, sectionNames} from '../results.js';
import {scenes} from '../scenes/index.js';

/** What a whole run has and these results lack: sections, or else renderers in scenes. */
export function gapsIn(results: Results): string[] {
  const sections = sectionNames.filter(name => !results[name]);
  if (sections.length > 0) return sections.map(name => `the ${name} section`);
  return Object.keys(scenes).flatMap(scene =>
    renderersOf(scene)
      .filter(renderer => !results.scenes?.[scene]?.[renderer])
      .map(renderer => `${renderer} in ${scene}`),
  );
}
