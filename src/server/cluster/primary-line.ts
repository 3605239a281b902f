import type {Socket} from 'node:net';
import type {Calls, Notices, ToPrimary, ToWorker} from './messages.js';

type Listener<Kind> = (message: Extract<ToWorker, {platen: Kind}>, socket?: Socket) => void;

/** A worker's line to the primary process. */
export class PrimaryLine {
  readonly #pending = new Map<number, (result: unknown) => void>();
  #calls = 0;

  constructor() {
    this.on('reply', ({id, result}) => {
      this.#pending.get(id)?.(result);
      this.#pending.delete(id);
    });
  }

  on<Kind extends ToWorker['platen']>(kind: Kind, listener: Listener<Kind>): void {
    process.on('message', (message: Parameters<Listener<Kind>>[0] | null, socket) => {
      if (message?.platen === kind) listener(message, socket as Socket | undefined);
    });
  }

  call<Name extends keyof Calls>(
    platen: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<Awaited<ReturnType<Calls[Name]>>> {
    return new Promise(resolve => {
      const id = ++this.#calls;
      this.#pending.set(id, resolve as (result: unknown) => void);
      void this.#send({platen, args, id});
    });
  }

  tell<Name extends keyof Notices>(
    platen: Name,
    ...args: Parameters<Notices[Name]>
  ): Promise<void> {
    return this.#send({platen, args});
  }

  /** A send fails only when the primary has died, and the worker then closes. */
  #send(message: ToPrimary): Promise<void> {
    return new Promise(resolve => process.send?.(message, undefined, undefined, () => resolve()));
  }
}
