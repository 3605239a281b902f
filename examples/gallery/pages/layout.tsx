import {Box, ScrollView, Text, useHotkey, useWindowSize} from 'platen';
import {type LayoutProps, Link, useRouter} from 'platen/router';
import {
  Badge,
  KeyHints,
  Separator,
  type ThemeName,
  ThemeProvider,
  themes,
  useTheme,
} from 'platen/ui';
import type {ReactElement, ReactNode} from 'react';

const pages = [
  {href: '/', label: 'Content'},
  {href: '/structure', label: 'Structure'},
  {href: '/text-entry', label: 'Text entry'},
  {href: '/choices', label: 'Choices'},
  {href: '/forms', label: 'Forms'},
  {href: '/overlays', label: 'Overlays'},
  {href: '/data', label: 'Data'},
  {href: '/progress', label: 'Progress'},
  {href: '/pictures', label: 'Pictures'},
  {href: '/motion', label: 'Motion'},
  {href: '/themes', label: 'Themes'},
];

const themeNames = Object.keys(themes) as ThemeName[];
const NAME_FROM = 40;
const SIDEBAR_FROM = 80;

function Sidebar({current}: {current: number}): ReactElement {
  const {colors} = useTheme();
  return (
    <Box flexDirection="column" width={15} flexShrink={0} paddingLeft={1}>
      {pages.map(({href, label}, index) => (
        <Link
          key={href}
          href={href}
          underline={false}
          color={index === current ? colors.accent : colors.muted}
        >
          {`${index === current ? '▌' : ' '} ${label} `}
        </Link>
      ))}
    </Box>
  );
}

function Frame({children}: {children: ReactNode}): ReactElement {
  const {name, colors, setTheme} = useTheme();
  const {pathname, push} = useRouter();
  const {columns} = useWindowSize();
  const hasSidebar = columns >= SIDEBAR_FROM;
  const current = Math.max(
    0,
    pages.findIndex(({href}) => href === pathname),
  );
  const turn = (by: number): void => push(pages[(current + by + pages.length) % pages.length].href);
  const nextTheme = (): void =>
    setTheme(themeNames[(themeNames.indexOf(name as ThemeName) + 1) % themeNames.length]);
  useHotkey(['[', ']'], key => turn(key.is(']') ? 1 : -1), {description: 'page'});
  useHotkey('ctrl+t', nextTheme, {description: 'theme'});

  return (
    <>
      <Box paddingX={1} gap={2} flexShrink={0}>
        {columns >= NAME_FROM && <Badge>Platen</Badge>}
        <Box flexGrow={1} flexBasis={0}>
          {hasSidebar ? (
            <Text color={colors.muted}>Widget gallery</Text>
          ) : (
            <Text wrap="truncate">
              <Text onClick={() => turn(-1)}>‹ </Text>
              <Text bold>{pages[current].label}</Text>
              <Text onClick={() => turn(1)}> ›</Text>
            </Text>
          )}
        </Box>
        <Text color={colors.muted} onClick={nextTheme}>
          {name}
        </Text>
      </Box>
      <Separator />
      <Box flexGrow={1} flexBasis={0}>
        {hasSidebar && <Sidebar current={current} />}
        <ScrollView key={pathname} flexBasis={0} paddingLeft={1}>
          {children}
        </ScrollView>
      </Box>
      <KeyHints paddingX={1} flexShrink={0} hints={[{keys: 'tab', description: 'focus'}]} />
    </>
  );
}

export default function Layout({children}: LayoutProps): ReactElement {
  return (
    <ThemeProvider>
      <Frame>{children}</Frame>
    </ThemeProvider>
  );
}
