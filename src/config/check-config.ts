import {inspect} from 'node:util';
import {resolveBreakpoints} from '../../layout/breakpoints.js';
import {AppError, toError} from '../router/app-error.js';
import {checkOptions} from '../server/check-options.js';
import type {Config} from './config.js';
import {didYouMean} from './suggest.js';

type Check = (value: unknown, key: string) => void;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const must =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, key) => {
    if (!test(value)) throw new Error(`${key} must be ${expected}, not ${inspect(value)}.`);
  };

const fields =
  (checks: Record<string, Check>): Check =>
  (object, parent) => {
    must('an object', isObject)(object, parent || 'The default export');
    const known = Object.keys(checks);
    for (const [name, value] of Object.entries(Object(object))) {
      const key = parent ? `${parent}.${name}` : name;
      if (!known.includes(name)) {
        const advice = didYouMean(name, known) || ` The keys are ${known.join(', ')}.`;
        throw new Error(`Unknown key "${key}".${advice}`);
      }
      if (value !== undefined) checks[name]?.(value, key);
    }
  };

const folder = must('the path of a folder', value => typeof value === 'string' && value !== '');
const flag = must('true or false', value => typeof value === 'boolean');
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) > 0;
const width = must('a number of columns', isCount);

const checkAll = fields({
  routesDir: folder,
  outDir: folder,
  fullscreen: flag,
  breakpoints(value, key): void {
    fields({sm: width, md: width, lg: width})(value, key);
    resolveBreakpoints(value as Config['breakpoints']);
  },
  focusWrap: flag,
  wheelStep: must('a number of rows', isCount),
  theme: must('a name or an object', value => typeof value === 'string' || isObject(value)),
  ssh: checkOptions,
} satisfies Record<keyof Config, Check>);

/** Refuses an unknown key or a bad value, by name. */
export async function checkConfig(config: unknown, file: string): Promise<Config> {
  try {
    checkAll(config, '');
    const {theme} = config as Config;
    if (theme !== undefined) await checkTheme(theme);
  } catch (error) {
    throw new AppError(`${file}: ${toError(error).message}`);
  }
  return config as Config;
}

// Apart from the rest, since only an app with a theme should load the themes.
async function checkTheme(theme: NonNullable<Config['theme']>): Promise<void> {
  const {themes, defaultTheme} = await import('../ui/theme/themes.js');
  const names = Object.keys(themes);
  const text = must('a string', value => typeof value === 'string');
  const like = (model: object): Check =>
    fields(Object.fromEntries(Object.keys(model).map(name => [name, text])));
  const {colors, syntax} = defaultTheme;
  const borderStyle = must('a border style', value => typeof value === 'string' || isObject(value));
  const custom = fields({name: text, colors: like(colors), syntax: like(syntax), borderStyle});
  const named = must(`an object or one of ${names.join(', ')}`, value =>
    names.includes(value as string),
  );
  const single: Check = (value, path) => (isObject(value) ? custom : named)(value, path);
  if (typeof theme === 'string' || !('light' in theme || 'dark' in theme))
    return single(theme, 'theme');
  const {light, dark} = theme as Record<string, unknown>;
  fields({light: single, dark: single})(theme, 'theme');
  if (light === undefined || dark === undefined)
    throw new Error('theme needs both light and dark.');
}
