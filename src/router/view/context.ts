import {createContext, useContext} from 'react';
import type {Navigation, View} from '../navigation/view.js';

export type Routing = {readonly navigator: Navigation; readonly view: View};

export const RoutingContext = createContext<Routing | undefined>(undefined);

/** `user` is the public name to blame when there is no router above. */
export function useRouting(user: string): Routing {
  const routing = useContext(RoutingContext);
  if (routing) return routing;
  throw new Error(
    `${user} needs a router. Run the app with \`platen start\`, or wrap it in <Router>.`,
  );
}
