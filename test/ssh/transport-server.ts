import {createServer} from 'node:net';
import ssh2 from 'ssh2';
import {onTestFinished, vi} from 'vitest';
import {createPolicy} from '../../ssh/auth/policy.js';
import {generateHostKey, hostKeyFrom} from '../../ssh/keys/host-key.js';
import {resolveLimits} from '../../ssh/limits.js';
import {LocalGate} from '../../ssh/net/gate.js';
import {listen} from '../../ssh/net/listen.js';
import {Transport} from '../../ssh/transport.js';
import {host} from '../support/ssh.js';

/** Says who came and echoes their keys. With no terminal it says only the first, and exits. */
function greeter({identity, setup, input, output}, end) {
  output.write(`hello ${identity.user} ${identity.address} ${identity.fingerprint ?? 'keyless'}\n`);
  if (setup.hasTerminal) input.on('data', keys => output.write(keys));
  else end(0);
}

/** The transport alone, with `app(visit, end)` in the place of a React tree. */
export async function startTransport({
  app = greeter,
  auth = 'open',
  limits,
  hostKey,
  ...rest
} = {}) {
  const events = [];
  const visits = [];
  const report = (event, fields) => events.push({event, ...fields});
  const gate = new LocalGate(resolveLimits(limits));
  const policy = await createPolicy(auth, report);
  const key = hostKeyFrom(hostKey ?? generateHostKey(), 'test');
  /** The method of each key exchange that has finished. */
  const exchanges = [];
  const listens = vi.spyOn(ssh2.Server.prototype, 'on');
  const transport = new Transport({
    hostKey: key,
    policy,
    limits: resolveLimits(limits),
    proxies: [],
    gate,
    report,
    createApp: visit => ({
      start() {
        visits.push(visit);
        app(visit, (status, message) => visit.end({reason: 'exit', status, message}));
      },
      run: work => work(),
      stop: () => visit.setup.hasTerminal && visit.output.write('[restored]'),
    }),
    ...rest,
  });
  // The transport keeps its ssh2 server to itself.
  const [server] = listens.mock.contexts;
  listens.mockRestore();
  server.on('connection', client => client.on('handshake', ({kex}) => exchanges.push(kex)));
  const sockets = [];
  const listener = createServer({pauseOnConnect: true}, socket => {
    sockets.push(socket);
    transport.accept(socket);
  });
  const port = await listen(listener, host, 0);
  onTestFinished(async () => {
    listener.close();
    await transport.close(0);
  });
  const logged = name => events.filter(({event}) => event === name);
  return {
    port,
    fingerprint: key.fingerprint,
    exchanges,
    events,
    logged,
    visits,
    sockets,
    gate,
    transport,
  };
}
