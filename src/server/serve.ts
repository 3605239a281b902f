import {runAs} from '../../reconciler/host/owner.js';
import {checkOptions} from './check-options.js';
import type {RenderSession, ServeOptions, Server} from './options.js';

/**
 * Hosts an app over SSH. `render` is called once for each visitor, who gets a root of their own.
 *
 *     const server = await serve(session => <App user={session.user} />, {port: 2222});
 */
export async function serve(render: RenderSession, options: ServeOptions = {}): Promise<Server> {
  if (typeof render !== 'function') {
    throw new TypeError('serve() takes a function that gives the app: serve(() => <App />).');
  }
  checkOptions(options);
  // An app that imports only the hooks, and runs locally, never loads ssh2.
  const {start} = await import('./start.js');
  // The sockets would otherwise inherit the session of whoever called this.
  return runAs(undefined, () => start(render, options));
}
