import type {ReactElement} from 'react';
import {useHotkey} from '../../index.js';
import {useValue} from '../shared/use-value.js';
import type {Command} from './commands.js';
import {PalettePanel} from './palette-panel.js';

export type CommandPaletteProps = {
  /** What it can do. */
  readonly commands?: readonly Command[];
  /** Whether it also lists the pages of the router round it, as `Menu` does. @default true */
  readonly routes?: boolean;
  /** The key or keys that open and close it. @default 'ctrl+k' */
  readonly hotkey?: string | readonly string[];
  /** Whether it shows, if you keep that yourself: update it in `onOpenChange`. */
  readonly open?: boolean;
  /** Called when the user opens or closes it. */
  readonly onOpenChange?: (open: boolean) => void;
  /** Shown faintly in the empty search line. @default 'Search…' */
  readonly placeholder?: string;
  /** The matches to show at once. @default 10 */
  readonly maxRows?: number;
  /** Its width, where the window has room for it. @default 64 */
  readonly width?: number;
};

const NONE: readonly Command[] = [];

function CommandHotkey({command, close}: {command: Command; close: () => void}): null {
  const run = (): void => {
    close();
    command.onPress();
  };
  useHotkey(command.hotkey ?? [], run, {description: command.label, isActive: !command.disabled});
  return null;
}

/** A search of commands and pages, a key away. Put it in the root layout. */
export function CommandPalette({
  commands = NONE,
  routes = true,
  hotkey = 'ctrl+k',
  open,
  onOpenChange,
  placeholder = 'Search…',
  maxRows = 10,
  width = 64,
}: CommandPaletteProps): ReactElement {
  const [isOpen, setIsOpen] = useValue<boolean>({value: open, onChange: onOpenChange}, false);
  const close = (): void => setIsOpen(false);
  useHotkey(hotkey, () => setIsOpen(!isOpen), {description: 'commands'});
  return (
    <>
      {commands.map(
        (command, index) =>
          command.hotkey && <CommandHotkey key={index} command={command} close={close} />,
      )}
      {isOpen && <PalettePanel {...{commands, routes, placeholder, maxRows, width, close}} />}
    </>
  );
}
