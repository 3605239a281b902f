import {type ReactElement, type ReactNode, useCallback, useMemo, useState} from 'react';
import {Box, type BoxProps, useTerminal} from '../../index.js';
import {withReadableGrays} from './readable-grays.js';
import {inSixteenColors} from './sixteen-colors.js';
import type {CustomTheme, Theme} from './theme.js';
import {defaultTheme, type ThemeName, themes} from './themes.js';
import {ThemeContext, type ThemePair} from './use-theme.js';

type Choice = ThemeName | CustomTheme | ThemePair;

export type ThemeProviderProps = BoxProps & {
  /**
   * A name from `themes`, a theme of your own, or `{light, dark}` with one of each. It holds until a
   * descendant calls `setTheme`, and again whenever it changes. @default 'default'
   */
  readonly theme?: Choice;
  /** What is drawn in the theme. */
  readonly children?: ReactNode;
};

function resolve(choice: ThemeName | CustomTheme): Theme {
  if (typeof choice === 'string') {
    if (Object.hasOwn(themes, choice)) return themes[choice];
    const names = Object.keys(themes).join(', ');
    throw new TypeError(`There is no theme named "${choice}". Use one of ${names}, or an object.`);
  }
  return {
    name: choice.name ?? 'custom',
    colors: {...defaultTheme.colors, ...choice.colors},
    syntax: {...defaultTheme.syntax, ...choice.syntax},
    borderStyle: choice.borderStyle ?? defaultTheme.borderStyle,
  };
}

const isPair = (choice: Choice): choice is ThemePair =>
  typeof choice === 'object' && ('light' in choice || 'dark' in choice);

function resolveChoice(choice: Choice): Theme | {light: Theme; dark: Theme} {
  if (!isPair(choice)) return resolve(choice);
  if (choice.light && choice.dark)
    return {light: resolve(choice.light), dark: resolve(choice.dark)};
  throw new TypeError(
    `A {light, dark} theme needs both, but ${choice.light ? 'dark' : 'light'} is missing.`,
  );
}

/** A column that fills its parent with a theme's background, and themes the widgets in it. */
export function ThemeProvider({theme = 'default', ...box}: ThemeProviderProps): ReactElement {
  const terminal = useTerminal();
  // Compared by content, so that an object written in place does not undo a switch on each render.
  const given = JSON.stringify(theme);
  const [state, setState] = useState({given, choice: theme});
  if (state.given !== given) setState({given, choice: theme});

  const chosen = useMemo(() => resolveChoice(state.choice), [state.choice]);
  const setTheme = useCallback((next: Choice) => {
    const choice = resolveChoice(next);
    setState(last => ({...last, choice}));
  }, []);
  // Reading the scheme or the depth may send a query, so each is read only where it matters.
  const full = 'dark' in chosen ? chosen[terminal.colorScheme ?? 'dark'] : chosen;
  const hasSixteen = full.colors.background !== undefined && terminal.colorDepth === 4;
  const fitted = useMemo(
    () => ({...(hasSixteen ? inSixteenColors(full) : full), setTheme}),
    [full, hasSixteen, setTheme],
  );
  const active = useMemo(() => withReadableGrays(fitted, terminal), [fitted, terminal]);

  const {background, text} = active.colors;
  return (
    <ThemeContext value={active}>
      <Box
        flexDirection="column"
        flexGrow={1}
        backgroundColor={background}
        textColor={text}
        {...box}
      />
    </ThemeContext>
  );
}
