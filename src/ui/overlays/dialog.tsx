import type {ReactElement, ReactNode} from 'react';
import {
  Box,
  type ColorName,
  FocusScope,
  Overlay,
  ScrollView,
  Text,
  useHotkey,
} from '../../index.js';
import {FieldContext, FormOutletContext, SubmitContext} from '../form/contexts.js';
import {useFormOutlet} from '../form/use-form-outlet.js';
import {LAYERS} from '../shared/layers.js';
import type {OpenProps, WidgetProps} from '../shared/props.js';
import {SpokenName} from '../shared/spoken-name.js';
import {useOpen} from '../shared/use-open.js';
import {wrapText} from '../shared/wrap-text.js';
import {useTheme} from '../theme/use-theme.js';
import {BACKDROP, modalLook} from './modal-look.js';

type SetByDialog = 'position' | 'top' | 'right' | 'bottom' | 'left' | `margin${string}`;

export type DialogProps = Omit<WidgetProps, SetByDialog> &
  OpenProps & {
    /** Whether it shows, if you keep that yourself. Its content is mounted only while it does. */
    readonly open?: boolean;
    /** Called on Escape or a click on the ✕. It has neither without this, `onOpenChange` or `defaultOpen`. */
    readonly onClose?: () => void;
    /** Text in the top border. */
    readonly title?: string;
    /** Buttons, in a row at the bottom right. They stay in view while the content scrolls. */
    readonly actions?: ReactNode;
    /** The colour laid over the page, or `false` to leave the page as it is. @default '#00000080' */
    readonly backdrop?: ColorName | false;
    /** The content, in a column. */
    readonly children?: ReactNode;
  };

function OpenDialog(props: Omit<DialogProps, keyof OpenProps>): ReactElement {
  const {onClose, title, actions, children, 'aria-label': name = title, ...layout} = props;
  const {width = 56, height, zIndex = LAYERS.dialog, gap, rowGap, ...look} = layout;
  const {backdrop = BACKDROP, opacity, backgroundColor, ...box} = look;
  const theme = useTheme();
  const {colors} = theme;
  const {outlet, submitter} = useFormOutlet();
  // It is held even without `onClose`, or the page behind would act on it.
  useHotkey('escape', () => onClose?.(), {description: onClose && 'close'});
  return (
    <Overlay {...{width, height, zIndex, opacity}} backdrop={backdrop || undefined}>
      <FocusScope
        modal
        flexGrow={1}
        paddingX={box.padding ?? 2}
        paddingY={box.padding ?? 1}
        {...modalLook(theme, backgroundColor)}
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
              <FormOutletContext value={outlet}>
                {wrapText(children, 'wrap-trim')}
              </FormOutletContext>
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
              <SubmitContext value={submitter}>{actions}</SubmitContext>
            </Box>
          )}
        </FieldContext>
      </FocusScope>
    </Overlay>
  );
}

/** A box over the middle of the screen. It keeps focus inside it, and gives it back on closing. */
export function Dialog(props: DialogProps): ReactElement | null {
  const {open, defaultOpen, onOpenChange, onClose, ...rest} = props;
  const [isOpen, setIsOpen] = useOpen({open, defaultOpen: defaultOpen ?? true, onOpenChange});
  // With only `onClose`, it shows for as long as its parent renders it.
  const closesItself = defaultOpen !== undefined || onOpenChange !== undefined;
  const close = (): void => {
    setIsOpen(false);
    onClose?.();
  };
  const shows = isOpen || (open === undefined && !closesItself);
  return shows ? <OpenDialog {...rest} onClose={closesItself ? close : onClose} /> : null;
}
