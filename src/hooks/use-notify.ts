import {useCallback} from 'react';
import {notification} from '../terminal/notifications.js';
import {useRoot} from './use-root.js';

type NotifyOptions = {
  /** A heading above the message. */
  readonly title?: string;
};

/** Gives a function that shows a desktop notification, or rings the bell in a terminal that has none. */
export function useNotify(): (message: string, options?: NotifyOptions) => void {
  const {display, options} = useRoot();
  return useCallback(
    (message, {title = ''} = {}) => {
      if (typeof message !== 'string' || typeof title !== 'string') {
        throw new TypeError("A notification's message and title must be strings.");
      }
      display.send(notification(options.env, message, title));
      display.notified.emit({message, title: title || undefined});
    },
    [display, options],
  );
}
