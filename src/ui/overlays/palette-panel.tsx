import {type ReactElement, useMemo} from 'react';
import {
  Box,
  type ColorName,
  chainHandlers,
  FocusScope,
  type KeyEvent,
  Overlay,
  Text,
  useHotkey,
  useWindowSize,
} from '../../index.js';
import {usePicker} from '../choices/use-picker.js';
import {LAYERS} from '../shared/layers.js';
import {spokenValue} from '../shared/spoken-value.js';
import {useControl} from '../shared/use-control.js';
import {useTheme} from '../theme/use-theme.js';
import {asOptions, type Command, useRouteCommands} from './commands.js';
import {modalLook} from './modal-look.js';

type Props = {
  readonly commands: readonly Command[];
  readonly routes: boolean;
  readonly placeholder: string;
  readonly maxRows: number;
  readonly width: number;
  readonly backdrop: ColorName | false;
  readonly close: () => void;
};

/** The border, the search line and the rule under it. */
const FRAME_ROWS = 4;

export function PalettePanel({commands, routes, placeholder, ...props}: Props): ReactElement {
  const theme = useTheme();
  const {colors} = theme;
  const {isFocused, boxProps} = useControl({autoFocus: true});
  const pages = useRouteCommands(routes);
  const options = useMemo(() => asOptions([...commands, ...pages]), [commands, pages]);
  const maxRows = Math.min(props.maxRows, useWindowSize().rows - FRAME_ROWS);
  const run = (command: Command | undefined): void => {
    if (!command) return;
    props.close();
    command.onPress();
  };
  const {line, list, navigate, highlighted, query} = usePicker({
    options,
    home: 0,
    maxRows,
    isFocused,
    isDisabled: false,
    placeholder,
    lookOf: ({hotkey}) => ({aside: hotkey}),
    onPick: run,
  });
  useHotkey('escape', props.close, {description: 'close'});
  const onEnter = (event: KeyEvent): void => {
    if (!event.is('enter')) return;
    event.consume();
    run(highlighted);
  };

  // Its height is that of the whole list, so that the search line stays put as the matches change.
  const height = FRAME_ROWS + Math.max(1, Math.min(maxRows, options.length));
  return (
    <Overlay
      width={props.width}
      height={height}
      zIndex={LAYERS.palette}
      backdrop={props.backdrop || undefined}
    >
      <FocusScope modal flexGrow={1} {...modalLook(theme)} onClickOutside={props.close}>
        <Box
          {...boxProps}
          {...line.keyProps}
          flexDirection="column"
          paddingX={1}
          aria-role="combobox"
          onKey={chainHandlers(onEnter, navigate, line.keyProps.onKey)}
        >
          <Box
            aria-label={spokenValue(placeholder, query)}
            paddingLeft={2}
            flexShrink={0}
            borderStyle="single"
            borderColor={colors.border}
            borderTop={false}
            borderLeft={false}
            borderRight={false}
          >
            {line.element}
            <Box flexShrink={0} marginLeft={1} onClick={props.close}>
              <Text color={colors.muted}>esc</Text>
            </Box>
          </Box>
          {list}
        </Box>
      </FocusScope>
    </Overlay>
  );
}
