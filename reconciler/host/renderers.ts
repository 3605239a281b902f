// Which renderer a root gets.
import type {Owner} from './owner.js';
import {isDevelopmentBuild} from './profiling-tracks.js';
import {isInsideRender} from './react-internals.js';
import {Renderer} from './renderer.js';

/** Without the fence, separate reconcilers would read each other's contexts. One cannot. */
let unfenced: Renderer | undefined;
let spare: Renderer | undefined;
/** A string's root is over in one call, so these are used again. */
const forStrings: Renderer[] = [];

/** False when two copies of `scheduler` are installed, and all roots must share one renderer. */
export const areRootsApart = (): boolean => unfenced === undefined;

/**
 * Offers the renderer of a local root that has ended to the next. Each reconciler gives each of
 * React's warnings once, so a program that renders many times would otherwise repeat them.
 */
export function handOn(renderer: Renderer): void {
  if (isDevelopmentBuild() && renderer.isFenced) spare = renderer;
}

export function rendererFor(owner: Owner | undefined): Renderer {
  if (spare?.isAtRest && owner?.isRemote === false) {
    const renderer = spare;
    spare = undefined;
    renderer.workFor(owner);
    return renderer;
  }
  const renderer = unfenced ?? new Renderer(owner);
  if (!renderer.isFenced) unfenced = renderer;
  return renderer;
}

/** One that can render now, even in the middle of another's render. */
export function idleRenderer(): Renderer {
  const found = forStrings.find(
    renderer => !renderer.isBusy && renderer.isNested === needsNesting(),
  );
  if (found) return found;
  const renderer = needsNesting() ? new Renderer(undefined, true) : rendererFor(undefined);
  forStrings.push(renderer);
  return renderer;
}

const needsNesting = (): boolean => isInsideRender() || unfenced?.isBusy === true;
