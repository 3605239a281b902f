import {useRoot} from './use-root.js';

/** Whether the output is meant for a screen reader. */
export const useIsScreenReaderEnabled = (): boolean => useRoot().settings.isScreenReaderEnabled;
