import {useSession} from 'platen';
import {use, useCallback, useSyncExternalStore} from 'react';
import {Monitor} from './monitor.js';
import {readMachine} from './read-machine.js';
import type {Snapshot} from './snapshot.js';

// At module level, so all the visitors of a process share it.
const monitor = new Monitor(readMachine);

/** The machine, as this session may see it. Pages get at it in no other way. */
export function useMachine(): Snapshot {
  const viewer = useSession().isRemote ? 'visitor' : 'owner';
  use(monitor.ready(viewer));
  const watch = useCallback((onSample: () => void) => monitor.watch(viewer, onSample), [viewer]);
  return useSyncExternalStore(watch, () => monitor.snapshotFor(viewer));
}
