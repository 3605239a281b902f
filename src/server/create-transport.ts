import {createPolicy} from '../../ssh/auth/policy.js';
import type {App, Visit} from '../../ssh/channel/visit.js';
import type {Report} from '../../ssh/events.js';
import type {HostKey} from '../../ssh/keys/host-key.js';
import {resolveLimits} from '../../ssh/limits.js';
import type {Gate} from '../../ssh/net/gate.js';
import {Transport} from '../../ssh/transport.js';
import type {ServeOptions} from './options.js';

export type TransportParts = {
  options: ServeOptions;
  hostKey: HostKey;
  gate: Gate;
  report: Report;
};

/** The SSH side of a server, set up as its options say. */
export async function createTransport(
  {options, hostKey, gate, report}: TransportParts,
  createApp: (visit: Visit) => App,
): Promise<Transport> {
  return new Transport({
    hostKey,
    policy: await createPolicy(options.auth ?? 'open', report),
    banner: options.banner,
    gate,
    report,
    limits: resolveLimits(options.limits),
    proxies: options.proxies ?? [],
    createApp,
  });
}
