import {type FlagValues, type LoadedApp, UsageError} from './command.js';

export const screenFlags = {
  inline: {type: 'boolean', description: 'Draw below the prompt, and leave the last frame there'},
  fullscreen: {type: 'boolean', description: 'Take the whole screen, whatever the config says'},
} as const;

/** Lets the flags overrule the config. */
export function withScreen(
  app: LoadedApp,
  {inline, fullscreen}: FlagValues<typeof screenFlags>,
): LoadedApp {
  if (inline && fullscreen) throw new UsageError('Give --inline or --fullscreen, not both.');
  if (!inline && !fullscreen) return app;
  return {...app, renderOptions: {...app.renderOptions, fullscreen: !inline}};
}
