import {join} from 'node:path';
import {serve} from 'platen/ssh';
import {onTestFinished} from 'vitest';
import {scratchFolder} from '../support/ssh.js';

/** `serve` on a free port of loopback, with its log in `events`. */
export async function startServer(render, options = {}) {
  const events = [];
  const server = await serve(render, {
    port: 0,
    hostKey: join(scratchFolder(), 'host_key'),
    log: event => events.push(event),
    handleSignals: false,
    ...options,
  });
  onTestFinished(() => server.close());
  return {...server, events, logged: name => events.filter(({event}) => event === name)};
}
