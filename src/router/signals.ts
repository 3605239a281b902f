import type {Href} from './route-types.js';

const outOfPlace = 'works while a page renders or loads, and in access.ts.';

export class RedirectSignal extends Error {
  constructor(readonly href: string) {
    super(`redirect() ${outOfPlace} In an event handler, use router.replace('${href}').`);
  }
}

export class NotFoundSignal extends Error {
  constructor() {
    super(`notFound() ${outOfPlace} In an event handler, set state and call it in the render.`);
  }
}

/** Stops rendering or loading this page and goes to `href` in its place. */
export function redirect<Path extends string>(href: Href<Path>): never {
  throw new RedirectSignal(href);
}

/** Stops rendering or loading this page and shows the nearest not-found.tsx. */
export function notFound(): never {
  throw new NotFoundSignal();
}
