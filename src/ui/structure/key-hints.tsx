import type {ReactElement} from 'react';
import {Box, Text, useActiveHotkeys} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';

type KeyHint = {
  /** A key or several, written as for `useHotkey`. */
  readonly keys: string | readonly string[];
  /** What it does, in a few words. */
  readonly description: string | undefined;
};

export type KeyHintsProps = WidgetProps & {
  /** Hints to show first, for keys that are not hotkeys, such as Tab or a widget's arrows. */
  readonly hints?: readonly KeyHint[];
};

const symbols: Partial<Record<string, string>> = {
  up: '↑',
  down: '↓',
  left: '←',
  right: '→',
  escape: 'esc',
};

const shorten = (key: string): string =>
  key.replace(/[a-z]+(?= |$)/g, name => symbols[name] ?? name);

/** A slash would be lost among keys such as `[` and `]`. */
const joinKeys = (keys: string[]): string =>
  keys.join(keys.some(key => /^[!-/:-@[-`{-~]$/.test(key)) ? ' ' : '/');

/**
 * A help bar of the hotkeys that are in force and have a `description`. Part way through a sequence,
 * it shows what may follow. It wraps between hints, and leaves out those that it has no room for.
 */
export function KeyHints({hints = [], ...box}: KeyHintsProps): ReactElement {
  const {colors} = useTheme();
  const hotkeys = useActiveHotkeys();
  const prefix = hotkeys[0]?.prefix;
  const shown = [...(prefix ? [{keys: prefix, description: '…'}] : hints), ...hotkeys].filter(
    hint => hint.description,
  );
  return (
    <Box flexWrap="wrap" columnGap={2} overflow="hidden" {...box}>
      {shown.map(({keys, description}, index) => (
        <Text
          key={index}
          wrap="truncate"
          aria-label={`${[keys].flat().join(' or ')}: ${description}.`}
        >
          <Text bold color={colors.accent}>
            {joinKeys([keys].flat().map(shorten))}
          </Text>{' '}
          <Text color={colors.muted}>{description}</Text>
        </Text>
      ))}
    </Box>
  );
}
