import {inspect} from 'node:util';
import {resolveBreakpoints} from '../../layout/breakpoints.js';
import type {AuthMethods} from '../../ssh/auth/options.js';
import {defaultLimits} from '../../ssh/limits.js';
import {isAddressRange} from '../../ssh/net/address.js';
import type {ServeOptions} from './options.js';

type Check = (value: unknown, name: string) => void;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function rule(
  expected: string,
  test: (value: unknown) => boolean,
  show = inspect as (value: unknown) => string,
): Check {
  return (value, name) => {
    if (test(value)) return;
    throw new TypeError(`The SSH option "${name}" must be ${expected}, not ${show(value)}.`);
  };
}

const whole = (least: number, most: number) => (value: unknown) =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;

const object = rule('an object', isRecord);
const text = rule('a string that is not empty', value => typeof value === 'string' && value !== '');
const flag = rule('true or false', value => typeof value === 'boolean');
const callback = rule(
  'a function',
  value => typeof value === 'function',
  value => `a ${typeof value}`,
);
const amount = rule('a number from 0 up', value => typeof value === 'number' && value >= 0);
const port = rule('a port from 0 to 65535', whole(0, 65_535));
const limit = rule(
  'a number from 1 up, or Infinity',
  value => typeof value === 'number' && value >= 1,
);
const range = rule(
  'an IP address or a range such as 10.0.0.0/8',
  value => typeof value === 'string' && isAddressRange(value),
);

function record(checks: Record<string, Check>): Check {
  return (value, name) => {
    object(value, name || 'options');
    for (const [key, item] of Object.entries(value as object)) {
      const path = name ? `${name}.${key}` : key;
      if (!Object.hasOwn(checks, key)) {
        const known = Object.keys(checks).join(', ');
        throw new TypeError(`There is no SSH option "${path}". The choices are: ${known}.`);
      }
      if (item !== undefined) checks[key](item, path);
    }
  };
}

const authMethods: Record<keyof AuthMethods, Check> = {
  authorizedKeys: text,
  publicKey: callback,
  password: callback,
  keyboardInteractive: callback,
};

// A path from an unset variable leaves `{authorizedKeys: undefined}`, which must not mean "open".
const authShape = rule(
  `'open', 'optional-key' or an object with one of ${Object.keys(authMethods).join(', ')}`,
  value =>
    isRecord(value)
      ? Object.keys(authMethods).some(method => value[method] !== undefined)
      : value === 'open' || value === 'optional-key',
);

/** Dropbear gives up on a banner of about twice this, which CR LF for each LF could make it. */
const longestBanner = 4096;

const checks: Record<keyof ServeOptions, Check> = {
  port,
  host: text,
  hostKey: rule(
    "a string with a file's path or the key's text",
    value => typeof value === 'string' && value !== '',
    // It may be the key.
    value => (value === '' ? "''" : `a value of type ${typeof value}`),
  ),
  banner: rule(
    `text of at most ${longestBanner} bytes`,
    value => typeof value === 'string' && Buffer.byteLength(value) <= longestBanner,
    value => (typeof value === 'string' ? `${Buffer.byteLength(value)} bytes` : inspect(value)),
  ),
  auth(value, name) {
    if (isRecord(value)) record(authMethods)(value, name);
    authShape(value, name);
  },
  limits: record(Object.fromEntries(Object.keys(defaultLimits).map(name => [name, limit]))),
  proxies(value, name) {
    rule('a list', Array.isArray)(value, name);
    for (const item of value as unknown[]) range(item, name);
  },
  redis: rule(
    'a URL that starts with redis:// or rediss://',
    value => typeof value === 'string' && /^rediss?:\/\//.test(value) && URL.canParse(value),
    // It may hold a password.
    () => 'what was given',
  ),
  workers: rule('a whole number from 1 to 256', whole(1, 256)),
  workerTimeout: limit,
  metrics(value, name) {
    record({port, host: text})(value, name);
    port((value as {port: unknown}).port, `${name}.port`);
  },
  log: rule('a function or false', value => value === false || typeof value === 'function'),
  gracePeriod: amount,
  handleSignals: flag,
  fullscreen: flag,
  alternateScreen: flag,
  breakpoints: value => void resolveBreakpoints(value as ServeOptions['breakpoints']),
  focusWrap: flag,
  mouse: flag,
  wheelStep: rule('a whole number from 1 up', whole(1, Number.MAX_SAFE_INTEGER)),
  maxFps: amount,
  exitOnCtrlC: flag,
  escapeTimeout: amount,
  kittyKeyboard: object,
};

/** A misspelt limit or `auth` would leave a server more open than its owner thinks. */
export function checkOptions(options: unknown): asserts options is ServeOptions {
  record(checks)(options, '');
}
