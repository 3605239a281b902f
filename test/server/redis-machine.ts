import {onTestFinished} from 'vitest';
import {RedisLink} from '../../src/server/shared/redis-link.js';
import {Store} from '../../src/server/shared/store.js';

/** One server's shared state, with its log. `release` gives the code that it runs. */
export async function machine(url, release = {RedisLink, Store}) {
  const log = [];
  const events = [];
  const link = new release.RedisLink(url, (event, fields) => {
    events.push(event);
    log.push({event, ...fields});
  });
  const store = new release.Store(link);
  await store.open();
  onTestFinished(() => store.close());
  const logged = name => log.filter(({event}) => event === name);
  const get = key => store.state.entries.get(key)?.value;
  const add = () => store.state.update('count', 0, count => count + 1);
  return {
    link,
    store,
    events,
    logged,
    get,
    add,
    /** Each is a write of its own. */
    async addTimes(times) {
      for (let count = 0; count < times; count++) await add();
    },
    set: (key, value) => store.state.update(key, null, () => value),
    count: () => get('count'),
    /** The keys that errors have named. */
    losses: () => logged('error').map(({key}) => key),
    here: () => store.presence.list().map(({user}) => user),
  };
}
