import {type Context, createContext, createElement, type ReactNode} from 'react';
import {
  contextsInProgress,
  type FiberRoot,
  isInsideAct,
  type Provided,
  provided,
  restoreProvided,
  takeProvided,
} from './react-internals.js';

/**
 * Keeps a reconciler's contexts to itself while its render is paused.
 *
 * React writes a provider's value onto the context object, which every reconciler shares, and
 * leaves it there when a transition yields or meets a promise. The next root to render would read
 * it: one visitor's session in another's page. So the values are taken off at each pause, and put
 * back when the render goes on.
 */
export class PausedRender {
  /** Provided above all else, so it holds a root from the start of a render to its end. */
  readonly #marker = createContext<FiberRoot | undefined>(undefined);
  #taken: Map<Context<unknown>, Provided> | undefined;

  mark(root: FiberRoot, node: ReactNode): ReactNode {
    return createElement(this.#marker, {value: root}, node);
  }

  /** Call it as React stops working. */
  setAside(): void {
    const root = provided(this.#marker);
    // `act` would resume the render by itself, with no call to `putBack`.
    if (!root || isInsideAct()) return;
    const contexts = contextsInProgress(root);
    contexts.delete(this.#marker as Context<unknown>);
    this.#taken = new Map(Array.from(contexts, context => [context, takeProvided(context)]));
  }

  /** Call it before React works again. */
  putBack(): void {
    const taken = this.#taken;
    this.#taken = undefined;
    // An update may have made React abandon the render in the meantime.
    if (!taken || !provided(this.#marker)) return;
    for (const [context, value] of taken) restoreProvided(context, value);
  }
}
