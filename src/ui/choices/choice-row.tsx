import type {ReactElement} from 'react';
import {Box, Text} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';
import {markMatches} from './search.js';

export const checkMarks = {on: '[✓]', off: '[ ]'};
export const radioMarks = {on: '(•)', off: '( )'};

type Props = {
  readonly label: string;
  readonly description?: string;
  /** A box, a dot or an icon before the label. */
  readonly mark?: string;
  readonly isChosen?: boolean;
  /** Whether keys act on this row. */
  readonly isActive: boolean;
  readonly isDisabled: boolean;
  /** Keeps two cells for a pointer at the active row, and cuts the label to one line. */
  readonly isInList?: boolean;
  readonly query?: string;
  /** Shown at the right edge. */
  readonly aside?: string;
};

/** One thing to choose, as every kind of choice shows it. */
export function ChoiceRow(props: Props): ReactElement {
  const {label, description, mark, isChosen, isActive, isDisabled, isInList, aside} = props;
  const {muted, accent, success} = useTheme().colors;
  const color = isDisabled ? muted : isActive ? accent : undefined;
  const markColor = color ?? (isChosen ? success : muted);
  return (
    <Box columnGap={1} aria-label={[label, description].filter(Boolean).join(', ')}>
      {isInList && (
        <Box minWidth={1} flexShrink={0} userSelect="none">
          <Text color={accent}>{isActive ? '❯' : ' '}</Text>
        </Box>
      )}
      {mark && (
        <Box flexShrink={0}>
          <Text color={markColor} standout={isActive && !isInList}>
            {mark}
          </Text>
        </Box>
      )}
      <Box flexGrow={1} flexBasis={isInList ? 0 : undefined}>
        <Text wrap={isInList ? 'truncate' : 'wrap-trim'}>
          {markMatches(label, props.query ?? '').map(({text, isMatch}, index) => (
            <Text key={index} color={color} bold={isActive || isMatch} underline={isMatch}>
              {text}
            </Text>
          ))}
          {isChosen && !mark && <Text color={isDisabled ? muted : success}> ✓</Text>}
          {description && <Text color={muted}>{`  ${description}`}</Text>}
        </Text>
      </Box>
      {aside && (
        <Box flexShrink={0}>
          <Text color={muted}>{aside}</Text>
        </Box>
      )}
    </Box>
  );
}
