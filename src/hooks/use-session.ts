import type {Session} from '../session/session.js';
import {useRoot} from './use-root.js';

/** Who is at the terminal, locally or over SSH. */
export const useSession = (): Session => useRoot().options.session;
