import {type ReactElement, type ReactNode, useRef} from 'react';
import {Box, type DOMElement, Text, type TextProps, useFocusState} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {splitFlow} from '../shared/split-flow.js';
import {wrapText} from '../shared/wrap-text.js';
import {useTheme} from '../theme/use-theme.js';

export type CardProps = WidgetProps & {
  /** Text at the left of the top border. */
  readonly title?: ReactNode;
  /** Text at the right of the bottom border. */
  readonly footer?: ReactNode;
  /** What the card holds, in a column unless `flexDirection` says otherwise. */
  readonly children?: ReactNode;
};

function BorderLabel({edge, ...text}: TextProps & {edge: 'top' | 'bottom'}): ReactElement {
  const place = edge === 'top' ? {top: -1} : ({bottom: -1, justifyContent: 'flex-end'} as const);
  return (
    <Box position="absolute" left={1} right={1} height={1} overflow="hidden" {...place}>
      <Text wrap="truncate" {...text}>
        {' '}
        {text.children}{' '}
      </Text>
    </Box>
  );
}

/** A box with a title in its border, which lights up while focus is inside it. */
export function Card(props: CardProps): ReactElement {
  const {title, footer, children, ...layout} = props;
  // These go to an inner box, or `overflow` would cut off the title.
  const {overflow, overflowX, overflowY, ...rest} = layout;
  const clipping = {overflow, overflowX, overflowY};
  const {flow, box} = splitFlow(rest);

  const {colors, borderStyle} = useTheme();
  const ref = useRef<DOMElement>(null);
  const {hasFocusWithin} = useFocusState(ref);
  return (
    <Box
      borderStyle={borderStyle}
      borderColor={hasFocusWithin ? colors.accent : colors.border}
      paddingX={box.padding ?? 1}
      {...box}
      ref={ref}
      flexDirection="column"
    >
      {title ? (
        <BorderLabel edge="top" bold color={hasFocusWithin ? colors.accent : undefined}>
          {title}
        </BorderLabel>
      ) : null}
      {/* The labels are out of the flow, so this keeps a card that fits its content wide enough. */}
      <Box height={0} overflow="hidden" aria-hidden>
        <Text wrap="truncate">
          {[title, footer].map(label => (typeof label === 'string' ? ` ${label} \n` : ''))}
        </Text>
      </Box>
      <Box flexGrow={1} {...clipping} {...flow}>
        {wrapText(children)}
      </Box>
      {footer ? (
        <BorderLabel edge="bottom" color={colors.muted}>
          {footer}
        </BorderLabel>
      ) : null}
    </Box>
  );
}
