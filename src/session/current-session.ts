import {currentOwner} from '../../reconciler/host/owner.js';
import {areRootsApart} from '../../reconciler/host/renderers.js';
import type {Session} from './session.js';

/** The session on whose behalf this code runs, if that is known for certain. */
export const currentSession = (): Session | undefined =>
  areRootsApart() ? (currentOwner() as Session | undefined) : undefined;
