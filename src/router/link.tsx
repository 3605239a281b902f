import {Children, isValidElement, type ReactNode, useContext, useState} from 'react';
import {Box, Text, type TextProps} from '../index.js';
import {ThemeContext} from '../ui/theme/use-theme.js';
import type {Href} from './route-types.js';
import {isExternal, resolveUrl} from './url.js';
import {useRouting} from './view/context.js';

export type LinkProps<Path extends string = string> = TextProps & {
  /** A path, absolute or relative to the current one; or a web address, for the terminal to open. */
  href: Href<Path>;
  /** Replaces the current history entry rather than adding one. */
  replace?: boolean;
  /** Kept with the new history entry. */
  state?: unknown;
};

/** Text, or a `Box`, that opens a page on Enter, Space or a click. It is bold while on that page. */
export function Link<Path extends string>(props: LinkProps<Path>): ReactNode {
  const {href, replace, state, onPress, children = href, ...text} = props;
  const {navigator, view} = useRouting('<Link>');
  if (typeof href !== 'string') throw new TypeError('<Link> needs an href, such as href="/about".');
  if (isExternal(href)) {
    return (
      <Text underline {...text} onPress={onPress}>
        {hyperlink(encodeControls(href))}
        {children}
        {hyperlink('')}
      </Text>
    );
  }
  const {location} = view.history.current;
  const target = resolveUrl(href, location);
  const isCurrent =
    target.pathname === location.pathname && [location.search, ''].includes(target.search);
  const follow = (): void => {
    onPress?.();
    navigator[replace ? 'replace' : 'push'](href, {state});
  };
  return (
    <Pressable bold={isCurrent} {...text} onPress={follow}>
      {children}
    </Pressable>
  );
}

/** Looks like a link, and shows that it has focus without relying on colour. */
export function Pressable({children, onFocus, onBlur, ...props}: TextProps): ReactNode {
  const [isFocused, setFocused] = useState(false);
  const color = useContext(ThemeContext)?.colors.info ?? 'cyan';
  const focusProps = {
    onFocus(): void {
      setFocused(true);
      onFocus?.();
    },
    onBlur(): void {
      setFocused(false);
      onBlur?.();
    },
  };
  if (Children.toArray(children).some(child => isValidElement(child) && child.type === Box)) {
    return (
      <Box {...props} {...focusProps}>
        <Text color={color}>{isFocused ? '›' : ' '}</Text>
        {children}
      </Box>
    );
  }
  return (
    <Text color={color} underline {...props} {...focusProps} standout={isFocused || props.standout}>
      {children}
    </Text>
  );
}

/** OSC 8, which `Text` turns into a style of the cells. */
function hyperlink(url: string): string {
  return `\x1b]8;;${url}\x07`;
}

function encodeControls(url: string): string {
  return url.replace(/[\0- \x7f-\x9f]/g, encodeURIComponent);
}
