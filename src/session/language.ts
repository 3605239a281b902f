import type {Environment} from '../terminal/streams.js';

/** The language tag of a POSIX locale: `it_IT.UTF-8` is `it-IT`. `C` and `POSIX` have none. */
export function languageOf(env: Environment): string | undefined {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || '';
  const [, language, region] =
    /^([a-z]{2,3})(?:[_-]([a-z]{2}|\d{3}))?(?:[.@]|$)/i.exec(locale) ?? [];
  if (!language) return undefined;
  return language.toLowerCase() + (region ? `-${region.toUpperCase()}` : '');
}
