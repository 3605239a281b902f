import type {Host} from '../terminal/host.js';
import {copyToClipboard} from '../terminal/modes.js';

export type Clipboard = {
  /** Copies text through the terminal (OSC 52), and locally through the system's tool as well. */
  readonly copy: (text: string) => Promise<void>;
  /**
   * The system clipboard's text. Over SSH, or where no tool can read it, it is the last text that
   * this app copied for this user.
   */
  readonly read: () => Promise<string>;
};

export function createClipboard(
  send: (sequence: string) => void,
  system: Host['clipboard'],
): Clipboard {
  let lastCopied = '';
  return {
    async copy(text): Promise<void> {
      lastCopied = text;
      send(copyToClipboard(text));
      await system?.copy(text);
    },
    read: async () => (await system?.read()) ?? lastCopied,
  };
}
