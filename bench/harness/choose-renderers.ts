import {hasFirstRelease} from './first-release.js';
import {renderers} from './renderers.js';

let canRunRelease: boolean | undefined;

function canRun(name: string): boolean {
  if (!renderers[name].isFirstRelease) return true;
  if (canRunRelease !== undefined) return canRunRelease;
  canRunRelease = hasFirstRelease();
  if (!canRunRelease) {
    console.error(
      "Skipping the rows and targets of Platen's first release, which is built from git history " +
        'that this copy lacks. In a shallow clone, run `git fetch --unshallow`.\n',
    );
  }
  return canRunRelease;
}

/** The renderers that `--renderer` asked for, or else the usual ones, less any that cannot run. */
export const chooseRenderers = (asked: string[] | undefined, usual: string[]): string[] =>
  (asked ?? usual).filter(canRun);

/** The same, for a section that makes sense only with some build of Platen. */
export const choosePlatens = (asked: string[] | undefined, usual: string[]): string[] =>
  chooseRenderers(
    asked?.filter(name => renderers[name].adapter === renderers.platen.adapter),
    usual,
  );
