// Tells each transition to the one reconciler that it belongs to.
//
// A reconciler holds back all of its transitions while any async action that it has heard of is
// pending. By default every reconciler hears of every action, so one visitor's slow request would
// stop the navigation of all.
import {currentOwner, type Owner} from './owner.js';
import {listenToTransitions, type TransitionListener} from './react-internals.js';

export type Audience = {readonly onTransition: TransitionListener};

const byOwner = new WeakMap<Owner, Audience>();
/** Those in the middle of an event, a commit or `useTransition`'s own function, innermost last. */
const engaged: Audience[] = [];
let latestLocal: Audience | undefined;
let isListening = false;

function audienceNow(): Audience | undefined {
  const owner = currentOwner();
  return engaged.at(-1) ?? (owner && byOwner.get(owner)) ?? latestLocal;
}

export function addAudience(owner: Owner | undefined, audience: Audience): void {
  if (owner) byOwner.set(owner, audience);
  if (isListening) return;
  isListening = true;
  listenToTransitions((transition, result) => audienceNow()?.onTransition(transition, result));
}

/** Where owners are not tracked, a timer's action is taken to be for the last local root to work. */
export function noteLocalWork(audience: Audience): void {
  latestLocal = audience;
}

export function setEngaged(audience: Audience, isEngaged: boolean): void {
  if (isEngaged) engaged.push(audience);
  else engaged.pop();
}
