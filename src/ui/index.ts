export type {CustomTheme, Theme} from './theme/theme.js';
export {ThemeProvider, type ThemeProviderProps} from './theme/theme-provider.js';
export {type ThemeName, themes} from './theme/themes.js';
export {useTheme} from './theme/use-theme.js';
