import type {Ending, Host} from './host.js';
import type {Server} from './options.js';

export type ServerFacts = Omit<Server, 'close' | 'closed'>;

type Steps = {onClosing(gracePeriod: number): void; onClosed(ending: Ending): void};

/** What `serve` gives back. `close` may be called again, to cut a grace period short. */
export function createServerHandle(facts: ServerFacts, host: Host, steps: Steps): Server {
  let isClosing = false;
  let finish = (_ending: Ending): void => {};
  const closed = new Promise<Ending>(resolve => {
    finish = resolve;
  }).then(steps.onClosed);

  return {
    ...facts,
    closed,
    async close({gracePeriod = 0} = {}) {
      if (!isClosing) steps.onClosing(gracePeriod);
      isClosing = true;
      // Called from an effect, React is still at work, and no root could restore its terminal.
      await undefined;
      let ending: Ending = 'lossy';
      try {
        ending = await host.close(gracePeriod);
      } finally {
        finish(ending);
      }
      await closed;
    },
  };
}
