import {clearsScreen, restoresCursor, savesCursor, switchesScreen} from './foreign-text.js';

/** How long a saved cursor is waited for, if it is not restored by the code that saved it. */
const MAX_WAIT_MS = 200;

type Receiver = {
  /** Takes ordinary output, which belongs above the frame. */
  write(text: string): void;
  /** Takes output that leaves the cursor where it was, and belongs on top of the frame. */
  drawOver(text: string): void;
};

/**
 * Picks out of a stream's writes those that draw on the frame, as image libraries do: they save the
 * cursor, move, write and restore it. That may take many writes, and no frame must come between them.
 */
export class Overdrawing {
  private held = '';
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly receiver: Receiver) {}

  readonly write = (text: string): void => {
    for (let rest = text; rest !== ''; ) {
      if (this.held === '') {
        const start = rest.search(savesCursor);
        if (start !== 0) this.receiver.write(start < 0 ? rest : rest.slice(0, start));
        if (start < 0) return;
        rest = rest.slice(start);
      }
      const restore = restoresCursor.exec(rest);
      const end = restore ? restore.index + restore[0].length : rest.length;
      const part = rest.slice(0, end);
      const replacesScreen = switchesScreen.test(part) || clearsScreen.test(part);
      this.held += part;
      rest = rest.slice(end);
      if (replacesScreen) this.release();
      else if (restore) this.release(true);
      else this.timer ??= setTimeout(() => this.release(false), MAX_WAIT_MS).unref();
    }
  };

  /** Hands on what is held. Unless the cursor was restored, it is ordinary output. */
  release(isRestored = false): void {
    const {held, receiver} = this;
    this.held = '';
    clearTimeout(this.timer);
    this.timer = undefined;
    if (held === '') return;
    if (isRestored) receiver.drawOver(held);
    else receiver.write(held);
  }
}
