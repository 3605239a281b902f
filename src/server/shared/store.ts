import {startDeadline} from '../../../ssh/limits.js';
import type {Link} from './link.js';
import {Presence} from './presence.js';
import {SharedState} from './state.js';

/** How long a closing server waits for its last updates to be stored. */
const lastWritesTimeout = 2000;

/** All that the visitors of one server share. */
export class Store {
  readonly state: SharedState;
  readonly presence: Presence;
  readonly #link: Link;

  constructor(link: Link) {
    this.#link = link;
    this.state = new SharedState(link);
    this.presence = new Presence(link);
  }

  async open(): Promise<void> {
    await this.#link.open({
      entries: this.state.entries,
      onEntry: (key, entry) => this.state.receive(key, entry),
      onGossip: gossip => this.presence.receive(gossip),
    });
    this.presence.start();
  }

  async close(): Promise<void> {
    this.presence.stop();
    await new Promise<void>(resolve => {
      const timer = startDeadline(lastWritesTimeout, resolve);
      void this.state.settled().then(() => resolve(clearTimeout(timer)));
    });
    await this.#link.close();
  }
}
