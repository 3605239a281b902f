import type {ReactElement, ReactNode} from 'react';
import {Box, FocusScope, Overlay, ScrollView, Text, useHotkey} from '../../index.js';
import {FieldContext} from '../form/contexts.js';
import {LAYERS} from '../shared/layers.js';
import type {WidgetProps} from '../shared/props.js';
import {SpokenName} from '../shared/spoken-name.js';
import {wrapText} from '../shared/wrap-text.js';
import {useTheme} from '../theme/use-theme.js';

type SetByDialog = 'position' | 'top' | 'right' | 'bottom' | 'left' | `margin${string}`;

export type DialogProps = Omit<WidgetProps, SetByDialog> & {
  /** Whether it shows. Its content is mounted only while it does. @default true */
  readonly open?: boolean;
  /** Called on Escape or a click on the ✕. Without it, the dialog has neither. */
  readonly onClose?: () => void;
  /** Text in the top border. */
  readonly title?: string;
  /** Buttons, in a row at the bottom right. They stay in view while the content scrolls. */
  readonly actions?: ReactNode;
  /** The content, in a column. */
  readonly children?: ReactNode;
};

function OpenDialog(props: Omit<DialogProps, 'open'>): ReactElement {
  const {onClose, title, actions, children, 'aria-label': name = title, ...layout} = props;
  const {width = 56, height, zIndex = LAYERS.dialog, gap, rowGap, ...box} = layout;
  const {colors, borderStyle} = useTheme();
  // It is held even without `onClose`, or the page behind would act on it.
  useHotkey('escape', () => onClose?.(), {description: onClose && 'close'});
  return (
    <Overlay width={width} height={height} zIndex={zIndex}>
      <FocusScope
        modal
        flexGrow={1}
        paddingX={box.padding ?? 2}
        paddingY={box.padding ?? 1}
        borderStyle={borderStyle}
        borderColor={colors.accent}
        backgroundColor={colors.background}
        textColor={colors.text}
        {...box}
      >
        <SpokenName name={name ? `dialog: ${name}` : 'dialog'} />
        <Box position="absolute" top={-1} left={1} right={1} height={1} aria-hidden>
          <Box flexGrow={1}>
            <Text bold color={colors.accent} wrap="truncate">
              {title && ` ${title} `}
            </Text>
          </Box>
          {onClose && (
            <Box flexShrink={0} onClick={onClose}>
              <Text color={colors.muted}> ✕ </Text>
            </Box>
          )}
        </Box>
        <FieldContext value={undefined}>
          <ScrollView>
            <Box flexDirection="column" flexGrow={1} rowGap={rowGap ?? gap}>
              {wrapText(children, 'wrap-trim')}
            </Box>
          </ScrollView>
          {actions && (
            <Box
              flexShrink={0}
              flexWrap="wrap"
              justifyContent="flex-end"
              columnGap={2}
              marginTop={1}
            >
              {actions}
            </Box>
          )}
        </FieldContext>
      </FocusScope>
    </Overlay>
  );
}

/** A box over the middle of the screen. It keeps focus inside it, and gives it back on closing. */
export function Dialog({open = true, ...props}: DialogProps): ReactElement | null {
  return open ? <OpenDialog {...props} /> : null;
}
