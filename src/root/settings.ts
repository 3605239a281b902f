import {type Breakpoints, resolveBreakpoints} from '../../layout/breakpoints.js';
import type {TextSettings} from '../../reconciler/tree/element.js';
import {detectInteractive, detectPalette, garbledAttrsOf} from '../terminal/capabilities.js';
import type {RootOptions} from './options.js';

/** A root's options, checked, with their defaults and what the environment says. */
export type Settings = TextSettings & {
  readonly breakpoints: Breakpoints;
  /** Whether frames replace each other on a terminal. */
  readonly isLive: boolean;
  readonly isFullscreen: boolean;
  readonly isAlternateScreen: boolean;
  readonly isScreenReaderEnabled: boolean;
  /** The least time between frames, in milliseconds. */
  readonly frameInterval: number;
  readonly wheelStep: number;
};

function checkOneOf(name: string, value: unknown, allowed: readonly number[]): void {
  if (value === undefined || allowed.includes(value as number)) return;
  throw new TypeError(
    `${name} must be one of ${allowed.join(', ')}, but it is ${JSON.stringify(value)}.`,
  );
}

export const isInteractive = ({
  interactive,
  env,
  stdout,
}: Pick<RootOptions, 'interactive' | 'env' | 'stdout'>): boolean =>
  interactive ?? detectInteractive(env, stdout.isTTY === true);

export function resolveSettings(options: RootOptions): Settings {
  const {env, stdout, colorDepth, ambiguousWidth = 1, maxFps = 60, wheelStep = 3} = options;
  checkOneOf('colorDepth', colorDepth, [1, 4, 8, 24]);
  checkOneOf('ambiguousWidth', ambiguousWidth, [1, 2]);
  if (!Number.isInteger(wheelStep) || wheelStep < 1)
    throw new TypeError(`wheelStep must be a whole number from 1 up, but it is ${wheelStep}.`);

  const isLive = isInteractive(options) && !options.debug;
  const isScreenReaderEnabled = options.isScreenReaderEnabled ?? env.INK_SCREEN_READER === 'true';
  // A screen reader follows text as it is added, and a fixed screen would cut the rest off.
  const isFullscreen = isLive && options.fullscreen === true && !isScreenReaderEnabled;
  const isThrottled = maxFps > 0 && !options.debug && !isScreenReaderEnabled;
  const palette = colorDepth
    ? {colorDepth, hasStyles: true}
    : detectPalette(env, stdout.isTTY === true || isLive);
  return {
    palette: {...palette, garbledAttrs: stdout.isTTY ? garbledAttrsOf(env) : 0},
    ambiguousWidth,
    breakpoints: resolveBreakpoints(options.breakpoints),
    isLive,
    isFullscreen,
    isAlternateScreen:
      stdout.isTTY === true && (isFullscreen || (isLive && options.alternateScreen === true)),
    isScreenReaderEnabled,
    frameInterval: isThrottled ? 1000 / maxFps : 0,
    wheelStep,
  };
}
