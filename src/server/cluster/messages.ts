import type {EventFields, EventName} from '../../../ssh/events.js';
import type {Refusal} from '../../../ssh/limits.js';
import type {Place} from '../../../ssh/net/gate.js';
import type {ServerFacts} from '../handle.js';
import type {Entry, Gossip, Turn, Write, WriteResult} from '../shared/link.js';

/** What a worker can ask of the primary process. */
export type Calls = {
  /** The key is sent, not read again, so that a later worker cannot have another. */
  hello(): {facts: ServerFacts; hostKey: string};
  entries(): [string, Entry][];
  enter(place: Place, address: string): Promise<Refusal | undefined>;
  write(write: Write): Promise<WriteResult>;
  awaitTurn(turn: Turn): Promise<Entry | undefined>;
};

/** What a worker can tell the primary process. */
export type Notices = {
  ready(): void;
  pong(): void;
  failed(message: string): void;
  draining(): void;
  leave(place: Place, address: string): void;
  gossip(gossip: Gossip): void;
  report(event: EventName, fields: EventFields): void;
};

/** The `platen` field sets these apart from an app's own messages. A call has an `id`. */
export type ToPrimary = {platen: keyof Calls | keyof Notices; args: unknown[]; id?: number};

export type ToWorker =
  | {platen: 'reply'; id: number; result: unknown}
  | {platen: 'ping'}
  | {platen: 'socket'}
  | {platen: 'entry'; key: string; entry: Entry}
  | {platen: 'gossip'; gossip: Gossip}
  | {platen: 'close'; gracePeriod: number};
