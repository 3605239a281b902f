import {type ReactElement, type ReactNode, useMemo, useState} from 'react';
import {Box, type BoxProps, useTerminal} from '../../index.js';
import {inSixteenColors} from './sixteen-colors.js';
import type {CustomTheme, Theme} from './theme.js';
import {defaultTheme, type ThemeName, themes} from './themes.js';
import {ThemeContext} from './use-theme.js';

type Choice = ThemeName | CustomTheme;

export type ThemeProviderProps = BoxProps & {
  /**
   * A name from `themes`, or a theme of your own. It holds until a descendant calls `setTheme`, and
   * again whenever it changes. @default 'default'
   */
  readonly theme?: Choice;
  /** What is drawn in the theme. */
  readonly children?: ReactNode;
};

function resolve(choice: Choice): Theme {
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

/** A column that fills its parent with a theme's background, and themes the widgets in it. */
export function ThemeProvider({theme = 'default', ...box}: ThemeProviderProps): ReactElement {
  const {colorDepth} = useTerminal();
  // Compared by content, so that an object written in place does not undo a switch on each render.
  const given = JSON.stringify(theme);
  const [state, setState] = useState({given, choice: theme});
  if (state.given !== given) setState({given, choice: theme});

  const active = useMemo(() => {
    const full = resolve(state.choice);
    return {
      ...(colorDepth === 4 ? inSixteenColors(full) : full),
      setTheme(next: Choice): void {
        const choice = resolve(next);
        setState(last => ({...last, choice}));
      },
    };
  }, [state.choice, colorDepth]);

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
