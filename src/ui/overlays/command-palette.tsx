import type {ReactElement} from 'react';
import {type ColorName, useHotkey} from '../../index.js';
import type {OpenProps} from '../shared/props.js';
import {useOpen} from '../shared/use-open.js';
import type {Command} from './commands.js';
import {BACKDROP} from './modal-look.js';
import {PalettePanel} from './palette-panel.js';

export type CommandPaletteProps = OpenProps & {
  /** What it can do. */
  readonly commands?: readonly Command[];
  /** Whether it also lists the pages of the router round it, as `Menu` does. @default true */
  readonly routes?: boolean;
  /** The key or keys that open and close it. @default 'ctrl+k' */
  readonly hotkey?: string | readonly string[];
  /** Shown faintly in the empty search line. @default 'Search…' */
  readonly placeholder?: string;
  /** The matches to show at once. @default 10 */
  readonly maxRows?: number;
  /** Its width, where the window has room for it. @default 64 */
  readonly width?: number;
  /** The colour laid over the page, or `false` to leave the page as it is. @default '#00000080' */
  readonly backdrop?: ColorName | false;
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
  placeholder = 'Search…',
  maxRows = 10,
  width = 64,
  backdrop = BACKDROP,
  ...openProps
}: CommandPaletteProps): ReactElement {
  const [isOpen, setIsOpen] = useOpen(openProps);
  const close = (): void => setIsOpen(false);
  // Two hooks, since a key such as F1 that was active before the palette opened is off behind it.
  useHotkey(hotkey, () => setIsOpen(true), {description: 'commands', isActive: !isOpen});
  useHotkey(hotkey, close, {description: 'commands', isActive: isOpen});
  return (
    <>
      {commands.map(
        (command, index) =>
          command.hotkey && <CommandHotkey key={index} command={command} close={close} />,
      )}
      {isOpen && (
        <PalettePanel {...{commands, routes, placeholder, maxRows, width, backdrop, close}} />
      )}
    </>
  );
}
