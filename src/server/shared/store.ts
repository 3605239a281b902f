import type {Link} from './link.js';
import {Presence} from './presence.js';
import {SharedState} from './state.js';

/** The least that a closing server waits for its last updates to be stored. */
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
      onEntry: (key, entry) => this.state.receive(key, entry),
      onGossip: gossip => this.presence.receive(gossip),
    });
    this.presence.start();
  }

  /** Waits for the last updates to be stored: until `graceOver`, but for a moment at least. */
  async close(graceOver?: Promise<void>): Promise<void> {
    this.presence.stop();
    let timer: NodeJS.Timeout | undefined;
    const moment = new Promise(resolve => {
      timer = setTimeout(resolve, lastWritesTimeout);
    });
    await Promise.race([this.state.settled(), Promise.all([moment, graceOver])]);
    clearTimeout(timer);
    await this.#link.close();
  }
}
