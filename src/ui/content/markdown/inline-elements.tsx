import {createContext, type ReactElement, type ReactNode, useContext, useRef} from 'react';
import {type DOMElement, Text, useFocusState, useTerminal} from '../../../index.js';
import {useTheme} from '../../theme/use-theme.js';
import {showControls} from '../literal-text.js';

export type Parent = {readonly children?: ReactNode};

export const LinkPressContext = /* @__PURE__ */ createContext<((href: string) => void) | undefined>(
  undefined,
);

export function CodeSpan({children}: Parent): ReactElement {
  const {colors, syntax} = useTheme();
  const quote = useTerminal().colorDepth === 1 ? '`' : '';
  return (
    <Text color={syntax.literal} backgroundColor={colors.surface}>
      {quote}
      {children}
      {quote}
    </Text>
  );
}

/** A link's address in brackets, unless its label is the address or it leads nowhere else. */
export function addressAfter(label: ReactNode, href: string): string {
  const texts = [label].flat().filter(part => typeof part === 'string');
  const isEvident = ['', 'mailto:', 'http://'].some(scheme => scheme + texts.join('') === href);
  return isEvident || href === '' || href.startsWith('#') ? '' : ` (${showControls(href)})`;
}

export const imageText = (alt: string | undefined): string =>
  alt ? `[image: ${showControls(alt.replace(/\s+/g, ' '))}]` : '[image]';

function PressableLink({onPress, children}: Parent & {onPress: () => void}): ReactElement {
  const {colors} = useTheme();
  const ref = useRef<DOMElement>(null);
  const {isFocused} = useFocusState(ref);
  return (
    <Text
      ref={ref}
      onPress={onPress}
      color={isFocused ? colors.accent : colors.info}
      underline
      standout={isFocused}
    >
      {children}
    </Text>
  );
}

/** The OSC 8 sequence after which `Text` makes a link that the terminal can open. It ends with the `Text`. */
const hyperlink = (href: string): string =>
  /^(https?|mailto):[^\p{Cc}]*$/iu.test(href) ? `\x1b]8;;${href}\x07` : '';

/** A link takes focus if the app can follow it. Otherwise it shows its address, for the reader to. */
export function Link({href = '', children}: Parent & {href?: string}): ReactElement {
  const {colors} = useTheme();
  const press = useContext(LinkPressContext);
  if (press)
    return (
      <PressableLink onPress={() => press(href)}>
        {hyperlink(href)}
        {children}
      </PressableLink>
    );
  return (
    <Text>
      <Text color={colors.info} underline>
        {hyperlink(href)}
        {children}
      </Text>
      <Text color={colors.muted}>{addressAfter(children, href)}</Text>
    </Text>
  );
}

/** A reference to a footnote. */
export function NoteMark({children}: Parent): ReactElement {
  return <Text color={useTheme().colors.info}>{children}</Text>;
}

export function Image({alt}: {readonly alt?: string}): ReactElement {
  const {colors} = useTheme();
  return <Text color={colors.muted}>{imageText(alt)}</Text>;
}
