import {currentOwner} from '../../../reconciler/host/owner.js';
import type {Session} from '../../session/session.js';
import type {Navigation} from '../navigation/view.js';
import type {ApiOptions} from './request-api.js';

type Caller = Pick<Navigation, 'callApi'> & {readonly session: Session};

const callers = new Set<Caller>();

/** Lets `callApi` find a router of pages, until the result is called. */
export function registerCaller(caller: Caller): () => void {
  callers.add(caller);
  return () => callers.delete(caller);
}

/**
 * Calls a handler in api/ from an event handler, a guard or an async page, and gives its answer's
 * parsed JSON or text. It rejects with an `ApiError` for a status outside 200 to 299.
 */
export async function callApi<Data = unknown>(path: string, options?: ApiOptions): Promise<Data> {
  const caller = currentCaller();
  if (caller) return (await caller.callApi(path, options)) as Data;
  throw new Error(
    `callApi('${path}') cannot tell whose request this is. ` +
      'Call it from a page, a guard or an event handler, or use useApi().',
  );
}

function currentCaller(): Caller | undefined {
  const owner = currentOwner();
  const all = [...callers];
  if (owner) return all.findLast(({session}) => session === owner);
  // With visitors about, a guess could make one's request in another's name.
  return all.some(({session}) => session.isRemote) ? undefined : all.at(-1);
}
