import type {Breakpoints} from '../../layout/breakpoints.js';
import type {ServeOptions} from '../server/options.js';
import type {CustomTheme} from '../ui/theme/theme.js';
import type {ThemeName} from '../ui/theme/themes.js';
import type {ThemePair} from '../ui/theme/use-theme.js';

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
  breakpoints?: Partial<Breakpoints>;
  /** Whether arrow keys wrap around at the edge of the screen. Defaults to false. */
  focusWrap?: boolean;
  /** The rows that one notch of the wheel scrolls. Defaults to 3. */
  wheelStep?: number;
  /** The name of one of `themes` in `platen/ui`, a theme of your own, or `{light, dark}`. */
  theme?: ThemeName | CustomTheme | ThemePair;
  /** The options of `platen serve`. Its flags overrule them. */
  ssh?: ServeOptions;
};

/** Gives platen.config.ts its types: `export default defineConfig({…})`. */
export function defineConfig(config: Config): Config {
  return config;
}
