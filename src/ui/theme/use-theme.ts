import {createContext, useContext} from 'react';
import type {CustomTheme, Theme} from './theme.js';
import {defaultTheme, type ThemeName} from './themes.js';

export type ActiveTheme = Theme & {
  /** Switches the theme of the nearest `ThemeProvider`, and so of this terminal only. */
  readonly setTheme: (theme: ThemeName | CustomTheme) => void;
};

export const ThemeContext = /* @__PURE__ */ createContext<ActiveTheme | undefined>(undefined);

let unprovided: ActiveTheme | undefined;

function refuseSwitch(): never {
  throw new Error('setTheme has no theme to switch. Put a <ThemeProvider> around the app.');
}

/** The theme of the nearest `ThemeProvider`, or the default one where there is none. */
export function useTheme(): ActiveTheme {
  unprovided ??= {...defaultTheme, setTheme: refuseSwitch};
  return useContext(ThemeContext) ?? unprovided;
}
