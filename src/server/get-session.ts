import {trackOwners} from '../../reconciler/host/owner.js';
import {areRootsApart} from '../../reconciler/host/renderers.js';
import {currentSession} from '../session/current-session.js';
import type {Session} from '../session/session.js';

trackOwners();

/**
 * The session on whose behalf this code runs: in input handlers, effects, guards, api/ handlers,
 * and whatever they await or schedule. It throws where the code belongs to no session.
 */
export function getSession(): Session {
  if (!areRootsApart()) {
    throw new Error(
      'getSession() cannot tell sessions apart while two copies of the package "scheduler" are ' +
        'installed. Run "npm dedupe", or call useSession() in a component.',
    );
  }
  const session = currentSession();
  if (session) return session;
  throw new Error(
    'getSession() cannot tell whose session this is, because no session started this code. ' +
      'Call useSession() in a component and pass the session along.',
  );
}
