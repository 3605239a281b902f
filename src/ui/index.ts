export {Badge, type BadgeProps} from './structure/badge.js';
export {Banner, type BannerProps} from './structure/banner.js';
export {Card, type CardProps} from './structure/card.js';
export {KeyHints, type KeyHintsProps} from './structure/key-hints.js';
export {Separator, type SeparatorProps} from './structure/separator.js';
export type {CustomTheme, Theme} from './theme/theme.js';
export {ThemeProvider, type ThemeProviderProps} from './theme/theme-provider.js';
export {type ThemeName, themes} from './theme/themes.js';
export {useTheme} from './theme/use-theme.js';
