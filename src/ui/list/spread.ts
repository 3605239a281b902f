/** With at least this share of its width left, a list is taken to be sized by its parent. */
const KEPT_SHARE = 2 / 3;

/**
 * Whether a list asks for the width of its rows. That changes as they scroll by, and would push its
 * neighbours about, so the list tries asking for none, and stays so if its parent gives it width anyway.
 */
export class Spread {
  private mode: 'untried' | 'spare' | 'content' = 'untried';
  private least = 0;
  private terminalColumns = 0;

  get width(): 0 | undefined {
    return this.mode === 'spare' ? 0 : undefined;
  }

  /** Takes in the width that layout gave. Returns whether there is nothing more to try. */
  learn(given: number, terminalColumns: number): boolean {
    const before = this.mode;
    if (before === 'untried') {
      this.mode = 'spare';
      this.least = Math.max(1, given * KEPT_SHARE);
    } else if (terminalColumns !== this.terminalColumns) {
      this.mode = 'untried';
    } else if (given < this.least) {
      this.mode = 'content';
    } else {
      // A pane that opens beside it later is no reason to go back.
      this.least = 1;
    }
    this.terminalColumns = terminalColumns;
    return this.mode === before;
  }
}
