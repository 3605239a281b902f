import {createContext, useContext} from 'react';
import {type Terminal, useTerminal} from '../../index.js';
import {withReadableGrays} from './readable-grays.js';
import type {CustomTheme, Theme} from './theme.js';
import {defaultTheme, type ThemeName} from './themes.js';

/** A theme for each kind of background. `dark` holds unless the terminal says that it is light. */
export type ThemePair = {
  /** The theme for a light terminal. */
  readonly light: ThemeName | CustomTheme;
  /** The theme for a dark terminal, and for one that does not say. */
  readonly dark: ThemeName | CustomTheme;
};

export type ActiveTheme = Theme & {
  /** Switches the theme of the nearest `ThemeProvider`, and so of this terminal only. */
  readonly setTheme: (theme: ThemeName | CustomTheme | ThemePair) => void;
};

export const ThemeContext = /* @__PURE__ */ createContext<ActiveTheme | undefined>(undefined);

const unprovided = /* @__PURE__ */ new WeakMap<Terminal, ActiveTheme>();

function refuseSwitch(): never {
  throw new Error('setTheme has no theme to switch. Put a <ThemeProvider> around the app.');
}

/** The theme of the nearest `ThemeProvider`, or the default one where there is none. */
export function useTheme(): ActiveTheme {
  const terminal = useTerminal();
  let theme = useContext(ThemeContext) ?? unprovided.get(terminal);
  if (!theme) {
    theme = withReadableGrays({...defaultTheme, setTheme: refuseSwitch}, terminal);
    unprovided.set(terminal, theme);
  }
  return theme;
}
