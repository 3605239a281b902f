import {createContext, useContext} from 'react';

export type ToastOptions = {
  /** A bold line above the message. */
  readonly title?: string;
  /** Sets its colour and its icon. @default 'info' */
  readonly variant?: 'info' | 'success' | 'warning' | 'danger';
  /** The milliseconds for which it shows, in place of the `Toaster`'s. `Infinity` keeps it. */
  readonly duration?: number;
};

/** Shows a message. The result takes it away again. */
export type ShowToast = (message: string, options?: ToastOptions) => {readonly dismiss: () => void};

export const ToastContext = /* @__PURE__ */ createContext<ShowToast | undefined>(undefined);

/** A function that shows a message for a while, in the nearest `Toaster`. It never changes. */
export function useToast(): ShowToast {
  const show = useContext(ToastContext);
  if (show) return show;
  throw new Error('useToast has nowhere to show a message. Put a <Toaster> around the app.');
}
