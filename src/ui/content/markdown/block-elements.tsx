import {createContext, type ReactElement, type ReactNode, useContext} from 'react';
import {Box, Text} from '../../../index.js';
import {edge} from '../../structure/edge.js';
import {useTheme} from '../../theme/use-theme.js';
import type {Parent} from './inline-elements.js';

/** Blocks one above another, with a blank line between them. */
export const Stack = ({children}: Parent): ReactElement => (
  <Box flexDirection="column" flexShrink={0} gap={1}>
    {children}
  </Box>
);

export const Paragraph = ({children}: Parent): ReactElement => (
  <Text wrap="wrap-trim">{children}</Text>
);

export function Heading({level, children}: Parent & {level: number}): ReactElement {
  const {colors} = useTheme();
  const text = (
    <Text bold color={level <= 2 ? colors.accent : undefined} wrap="wrap-trim">
      {level > 1 && <Text color={colors.muted}>{`${'#'.repeat(level)} `}</Text>}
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

export function Quote({children}: Parent): ReactElement {
  const {colors} = useTheme();
  return (
    <Box
      flexDirection="column"
      gap={1}
      paddingLeft={1}
      {...edge('left', 'bold')}
      borderColor={colors.border}
    >
      {children}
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

export function List({items, start, isTight}: ListProps): ReactElement {
  const {colors} = useTheme();
  const depth = useContext(DepthContext);
  const digits = String((start ?? 0) + items.length - 1).length;
  const marker = ({isChecked}: Item, index: number): string => {
    const number = start === undefined ? '' : `${String(start + index).padStart(digits)}.`;
    if (isChecked === undefined) return number || bullets[depth % bullets.length];
    return `${number && `${number} `}[${isChecked ? '✓' : ' '}]`;
  };
  return (
    <Box flexDirection="column" gap={isTight ? 0 : 1} aria-role="list">
      <DepthContext value={depth + 1}>
        {items.map((item, index) => (
          <Box
            key={index}
            flexShrink={0}
            aria-role="listitem"
            aria-state={item.isChecked ? {checked: true} : undefined}
          >
            <Box flexShrink={0} marginRight={1} aria-hidden={start === undefined}>
              <Text color={item.isChecked ? colors.success : colors.muted}>
                {marker(item, index)}
              </Text>
            </Box>
            <Box flexDirection="column" flexGrow={1} gap={isTight ? 0 : 1}>
              {item.content}
            </Box>
          </Box>
        ))}
      </DepthContext>
    </Box>
  );
}
