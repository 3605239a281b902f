import type {Clipboard} from '../root/clipboard.js';
import {useRoot} from './use-root.js';

/** The clipboard of whoever is at the terminal. An SSH visitor never reaches the host's. */
export const useClipboard = (): Clipboard => useRoot().clipboard;
