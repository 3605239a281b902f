import {type ReactElement, type ReactNode, useCallback, useRef, useState} from 'react';
import {Box, Overlay, useTerminal} from '../../index.js';
import {LAYERS} from '../shared/layers.js';
import {useTheme} from '../theme/use-theme.js';
import {Toast} from './toast.js';
import {type ShowToast, ToastContext, type ToastOptions} from './use-toast.js';

export type ToasterProps = {
  /** Where toasts show in a fullscreen app. Inline, they go under it. @default 'bottom-right' */
  readonly placement?: `${'top' | 'bottom'}${'' | '-left' | '-right'}`;
  /** The milliseconds for which each shows. @default 4000 */
  readonly duration?: number;
  /** How many show at once. Later ones wait their turn. @default 3 */
  readonly limit?: number;
  /** The width of each, where the window has room for it. @default 40 */
  readonly width?: number;
  /** The part of the app that may call `useToast`. */
  readonly children?: ReactNode;
};

type Entry = ToastOptions & {
  readonly id: number;
  readonly message: string;
  readonly dismiss: () => void;
};

/** In a flood, the oldest of those that wait make way. */
const MAX_WAITING = 20;

/** Shows the messages of `useToast`. They never take focus. */
export function Toaster({
  placement = 'bottom-right',
  duration = 4000,
  limit = 3,
  width = 40,
  children,
}: ToasterProps): ReactElement {
  const {colors} = useTheme();
  const {isFullscreen} = useTerminal();
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const nextId = useRef(0);
  const show = useCallback<ShowToast>((message, options) => {
    const id = nextId.current++;
    const dismiss = (): void => setEntries(all => all.filter(entry => entry.id !== id));
    setEntries(all => [...all, {...options, id, message: String(message), dismiss}]);
    return {dismiss};
  }, []);
  if (entries.length > limit + MAX_WAITING) {
    setEntries([...entries.slice(0, limit), ...entries.slice(-MAX_WAITING)]);
  }

  const toasts = entries
    .slice(0, limit)
    .map(({id, ...entry}) => <Toast key={id} {...entry} duration={entry.duration ?? duration} />);
  const look = {backgroundColor: colors.background, textColor: colors.text};
  return (
    <ToastContext value={show}>
      {children}
      {toasts.length > 0 &&
        (isFullscreen ? (
          <Overlay
            avoidFocus
            overflow="hidden"
            placement={placement}
            width={width}
            zIndex={LAYERS.toast}
            {...look}
          >
            {toasts}
          </Overlay>
        ) : (
          <Box flexDirection="column" maxWidth={width}>
            {toasts}
          </Box>
        ))}
    </ToastContext>
  );
}
