import cluster from 'node:cluster';
import {hostname} from 'node:os';
import type {ServeOptions, Server} from '../../server/options.js';
import {defineCommand} from '../command.js';
import {optionsFromFlags, serveFlags} from './serve-flags.js';

/**
 * chalk and its kin choose their colours once, from this process's stdout, which under a service
 * manager has none. They are told to use all, and each visitor's root reduces them.
 */
function raiseColorLevel(): void {
  process.env.FORCE_COLOR = '3';
}

function whoGetsIn({auth = 'open'}: ServeOptions): string {
  if (auth === 'open') return 'anyone';
  if (auth === 'optional-key') return 'anyone, known by their key if they have one';
  const {authorizedKeys, ...callbacks} = auth;
  const ways = [
    authorizedKeys && `the keys in ${authorizedKeys}`,
    Object.values(callbacks).some(Boolean) && 'whoever the auth callbacks accept',
  ];
  return ways.filter(Boolean).join(', and ');
}

function banner({host, port, fingerprint, metricsPort}: Server, options: ServeOptions): string {
  const isEverywhere = host === '0.0.0.0' || host === '::';
  const isLoopback = /^(127\.|::1$|localhost$)/.test(host);
  const metricsHost = options.metrics?.host ?? '127.0.0.1';
  const metricsName = metricsHost.includes(':') ? `[${metricsHost}]` : metricsHost;
  const lines = [
    'Serving over SSH. Connect with:',
    '',
    `  ssh ${port === 22 ? '' : `-p ${port} `}${isEverywhere ? hostname() : host}`,
    '',
    `Host key   ${fingerprint}`,
    `Listening  ${host}${isLoopback ? ' (this machine only; --host 0.0.0.0 opens it to others)' : ''}`,
    `Admits     ${whoGetsIn(options)}`,
    ...(metricsPort ? [`Metrics    http://${metricsName}:${metricsPort}/metrics`] : []),
  ];
  return `${lines.join('\n')}\n\n`;
}

export const serve = defineCommand({
  summary: 'Host the pages over SSH',
  passes: 'rest',
  flags: serveFlags,
  async run({flags, argv, loadApp}) {
    raiseColorLevel();
    const {config, renderOptions, element} = await loadApp({isPinned: true});
    const options = optionsFromFlags(flags, {...renderOptions, ...config.ssh});
    if (cluster.isPrimary) cluster.setupPrimary({args: [...argv]});

    const ssh = await import('../../server/serve.js');
    const server = await ssh.serve(() => element, options);
    if (cluster.isPrimary || (options.workers ?? 1) === 1)
      process.stdout.write(banner(server, options));
    await server.closed;
    return 0;
  },
});
