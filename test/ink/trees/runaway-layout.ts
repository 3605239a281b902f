import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import '../install.mjs';

// For a few contradictory constraints Yoga answers with millions of cells, and Ink never finishes
// painting them. Ink's own copy of Yoga is watched, so that such a tree fails instead of hanging.
const inksYoga = pathToFileURL(createRequire(import.meta.url).resolve('yoga-layout'));
const probe = (await import(inksYoga.href)).default.Node.create();
const prototype = Object.getPrototypeOf(probe);
probe.free();

let hasRunAway = false;
for (const name of ['getComputedWidth', 'getComputedHeight', 'getComputedLeft', 'getComputedTop']) {
  const read = prototype[name];
  prototype[name] = function () {
    const size = read.call(this);
    hasRunAway ||= size > 10_000;
    return size > 10_000 ? 3 : size;
  };
}

export async function refusingRunaways(render) {
  hasRunAway = false;
  const result = await render();
  if (hasRunAway) throw new Error('a size or a position is past 10,000 cells');
  return result;
}
