import {createContext, type ReactElement, type ReactNode, useContext} from 'react';
import {Box, Text} from '../../../index.js';
import {edge} from '../../structure/edge.js';
import {useTheme} from '../../theme/use-theme.js';
import type {Parent} from './inline-elements.js';
import {RoomContext} from './page.js';

/** Blocks one above another, with a blank line between them. */
export const Stack = ({children}: Parent): ReactElement => (
  <Box flexDirection="column" flexShrink={0} gap={1}>
    {children}
  </Box>
);

export const Paragraph = ({children}: Parent): ReactElement => (
  <Text wrap="wrap-trim">{children}</Text>
);

export const headingPrefix = (level = 1): string => (level > 1 ? `${'#'.repeat(level)} ` : '');

export function Heading({level, children}: Parent & {level: number}): ReactElement {
  const {colors} = useTheme();
  const text = (
    <Text bold color={level <= 2 ? colors.accent : undefined} wrap="wrap-trim">
      {level > 1 && <Text color={colors.muted}>{headingPrefix(level)}</Text>}
      {children}
    </Text>
  );
  if (level > 1) return text;
  return (
    <Box alignSelf="flex-start" {...edge('bottom', 'bold')} borderColor={colors.accent}>
      {text}
    </Box>
  );
}

/** Tells the tables inside that they have so many cells less. */
const Indented = ({by, children}: Parent & {by: number}): ReactElement => (
  <RoomContext value={useContext(RoomContext) - by}>{children}</RoomContext>
);

export const ALERT = /^\s*\[!(note|tip|important|warning|caution)\][ \t]*/i;

const alertColors = {
  Note: 'info',
  Tip: 'success',
  Important: 'accent',
  Warning: 'warning',
  Caution: 'danger',
} as const;

export const alertTitle = (kind: string): keyof typeof alertColors =>
  (kind[0].toUpperCase() + kind.slice(1).toLowerCase()) as keyof typeof alertColors;

/** With an `alert`, such as `WARNING`, it has that title and its colour. */
export function Quote({alert, children}: Parent & {alert?: string}): ReactElement {
  const {colors} = useTheme();
  const color = alert ? colors[alertColors[alertTitle(alert)]] : colors.border;
  return (
    <Box flexDirection="column" paddingLeft={1} {...edge('left', 'bold')} borderColor={color}>
      {alert && (
        <Text bold color={color}>
          {alertTitle(alert)}
        </Text>
      )}
      <Indented by={2}>{children}</Indented>
    </Box>
  );
}

export type Item = {
  /** Undefined unless the item is a task. */
  readonly isChecked: boolean | undefined;
  readonly content: ReactNode;
};

type ListProps = {
  readonly items: readonly Item[];
  /** The first number, or undefined for bullets. */
  readonly start: number | undefined;
  readonly isTight: boolean;
};

const bullets = ['•', '◦', '▪'];
const DepthContext = /* @__PURE__ */ createContext(0);

/** What stands before the item at `index`. `depth` is the count of lists round its own. */
export function markerOf(
  {start, count, depth}: {start: number | undefined; count: number; depth: number},
  index: number,
  isChecked: boolean | undefined,
): string {
  const digits = String((start ?? 0) + count - 1).length;
  const number = start === undefined ? '' : `${String(start + index).padStart(digits)}.`;
  if (isChecked === undefined) return number || bullets[depth % bullets.length];
  return `${number && `${number} `}[${isChecked ? '✓' : ' '}]`;
}

type ListItemProps = Parent & {
  readonly marker: string;
  readonly isChecked: boolean | undefined;
  /** Whether a screen reader says the marker. */
  readonly isSpoken: boolean;
  readonly gap?: number;
};

export function ListItem({
  marker,
  isChecked,
  isSpoken,
  gap,
  children,
}: ListItemProps): ReactElement {
  const {colors} = useTheme();
  return (
    <Box flexShrink={0} aria-role="listitem" aria-state={isChecked ? {checked: true} : undefined}>
      <Box flexShrink={0} marginRight={1} aria-hidden={!isSpoken}>
        <Text color={isChecked ? colors.success : colors.muted}>{marker}</Text>
      </Box>
      <Box flexDirection="column" flexGrow={1} gap={gap}>
        <Indented by={marker.length + 1}>{children}</Indented>
      </Box>
    </Box>
  );
}

/** A whole list, from MDX. */
export function List({items, start, isTight}: ListProps): ReactElement {
  const depth = useContext(DepthContext);
  const gap = isTight ? 0 : 1;
  return (
    <Box flexDirection="column" gap={gap} aria-role="list">
      <DepthContext value={depth + 1}>
        {items.map(({isChecked, content}, index) => (
          <ListItem
            key={index}
            marker={markerOf({start, count: items.length, depth}, index, isChecked)}
            isChecked={isChecked}
            isSpoken={start !== undefined}
            gap={gap}
          >
            {content}
          </ListItem>
        ))}
      </DepthContext>
    </Box>
  );
}
