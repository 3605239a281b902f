import {isKeyText} from '../../../ssh/keys/key-text.js';
import {defaultLimits} from '../../../ssh/limits.js';
import {checkOptions} from '../../server/check-options.js';
import {defaults, type ServeOptions} from '../../server/options.js';
import {type Flags, type FlagValues, UsageError} from '../command.js';

const text = <const Value>(value: Value, description: string) =>
  ({type: 'string', value, description}) as const;

export const serveFlags = {
  port: {...text('number', `The port to listen on (${defaults.port})`), short: 'p'},
  host: text('address', `The address to listen on (${defaults.host}); 0.0.0.0 is public`),
  'host-key': text('file', `The server's key, created if missing (${defaults.hostKey})`),
  'authorized-keys': text('file', 'Admit only the keys in this file'),
  'optional-key': {type: 'boolean', description: 'Admit anyone, but identify those with a key'},
  banner: text('text', 'Show this to clients before they log in'),
  limit: {...text('name=number', 'Change a limit, such as sessions=200'), multiple: true},
  workers: text('number', 'Serve from this many processes (1)'),
  redis: text('url', 'Keep shared state and presence in Redis'),
  proxy: {...text('address', 'Take PROXY headers from this address or range'), multiple: true},
  'metrics-port': text('number', 'Serve /health and /metrics on this HTTP port'),
  'metrics-host': text('address', 'The address of that port (127.0.0.1)'),
  'grace-period': text('ms', `How long sessions go on after SIGTERM (${defaults.gracePeriod})`),
  inline: {type: 'boolean', description: "Draw below the visitor's prompt, not fullscreen"},
} as const satisfies Flags;

type Values = FlagValues<typeof serveFlags>;

function toNumber(flag: string, value: string): number {
  if (/^(\d+|Infinity)$/.test(value)) return Number(value);
  throw new UsageError(`--${flag} takes a whole number, not "${value}".`);
}

function limitFrom(setting: string): [string, number] {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(setting) ?? [];
  if (name) return [name, toNumber(`limit ${name}`, value)];
  const names = Object.keys(defaultLimits).join(', ');
  throw new UsageError(`--limit takes name=number, not "${setting}". The names are: ${names}.`);
}

function hostKeyFromEnvironment(): string | undefined {
  const value = process.env.PLATEN_HOST_KEY;
  if (value === undefined || isKeyText(value)) return value;
  // Going on with another key would warn every visitor that the host has changed.
  throw new UsageError(
    `PLATEN_HOST_KEY ${value ? 'does not hold a private key' : 'is empty'}. Set it to the text ` +
      "of the key's file, or unset it and give a path with --host-key.",
  );
}

function authFrom(flags: Values, {auth}: ServeOptions): ServeOptions['auth'] {
  const authorizedKeys = flags['authorized-keys'];
  if (authorizedKeys === undefined) return flags['optional-key'] ? 'optional-key' : auth;
  if (flags['optional-key']) {
    throw new UsageError('--authorized-keys admits few and --optional-key admits all. Choose one.');
  }
  return {...(typeof auth === 'object' ? auth : {}), authorizedKeys};
}

function metricsFrom(flags: Values, {metrics}: ServeOptions): ServeOptions['metrics'] {
  const given = flags['metrics-port'];
  const port = given === undefined ? metrics?.port : toNumber('metrics-port', given);
  const host = flags['metrics-host'] ?? metrics?.host;
  if (port !== undefined) return {port, host};
  if (host !== undefined) throw new UsageError('--metrics-host needs --metrics-port.');
  return undefined;
}

/** The config file's options, with the environment and then the flags laid over them. */
export function optionsFromFlags(flags: Values, config: ServeOptions = {}): ServeOptions {
  const number = (flag: 'port' | 'workers' | 'grace-period'): number | undefined => {
    const value = flags[flag];
    return value === undefined ? undefined : toNumber(flag, value);
  };
  const options = {
    ...config,
    port: number('port') ?? config.port,
    host: flags.host ?? config.host,
    hostKey: flags['host-key'] ?? hostKeyFromEnvironment() ?? config.hostKey,
    auth: authFrom(flags, config),
    banner: flags.banner ?? config.banner,
    limits: {...config.limits, ...Object.fromEntries((flags.limit ?? []).map(limitFrom))},
    workers: number('workers') ?? config.workers,
    redis: flags.redis ?? config.redis,
    proxies: flags.proxy ?? config.proxies,
    metrics: metricsFrom(flags, config),
    gracePeriod: number('grace-period') ?? config.gracePeriod,
    ...(flags.inline && {fullscreen: false}),
  };
  try {
    checkOptions(options);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  return options;
}
