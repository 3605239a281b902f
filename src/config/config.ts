import type {ServeOptions} from '../server/options.js';

/** The settings in platen.config.ts. All are optional. */
export type Config = {
  /**
   * The folder of pages. Defaults to the first that exists of pages, app, routes, src/pages,
   * src/app and src/routes.
   */
  routesDir?: string;
  /** Where `platen build` writes. Defaults to dist. */
  outDir?: string;
  /** Whether the app takes the whole screen, as it does by default, or draws below the prompt. */
  fullscreen?: boolean;
  /** The widths at which `sm`, `md` and `lg` begin. They default to 60, 90 and 120. */
  breakpoints?: {sm?: number; md?: number; lg?: number};
  /** Whether arrow keys wrap around at the edge of the screen. Defaults to false. */
  focusWrap?: boolean;
  /** How `platen serve` hosts the app. Its flags take precedence. */
  ssh?: ServeOptions;
};

/** Gives platen.config.ts its types: `export default defineConfig({…})`. */
export function defineConfig(config: Config): Config {
  return config;
}
