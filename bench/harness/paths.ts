import {fileURLToPath} from 'node:url';

/** A path from the top of the repository, whether this runs from here or from bench/.build. */
export const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));
