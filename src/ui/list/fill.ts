/**
 * The height that a list with none of its own asks for. It asks for that of its rows, which suits a
 * parent that has no height either. In one that has, asking for too much would squeeze the list's
 * neighbours, so once refused it tries asking for nothing and taking the room that is spare.
 */
export class Fill {
  private mode: 'content' | 'trying' | 'spare' | 'squeezed' = 'content';
  private terminalRows = 0;

  ask(contentHeight: number): number {
    return this.mode === 'trying' || this.mode === 'spare' ? 0 : contentHeight;
  }

  /** Takes in the height that layout gave. Returns whether there is nothing more to try. */
  learn(asked: number, given: number, terminalRows: number): boolean {
    const before = this.mode;
    const isResized = terminalRows !== this.terminalRows;
    this.terminalRows = terminalRows;
    if (before === 'trying') {
      // One row is no sign of spare room: a label beside the list is enough to give it that.
      this.mode = given > 1 ? 'spare' : 'squeezed';
    } else if (before === 'content') {
      // A hidden list is given nothing, which says nothing about its parent.
      if (given > 0 && given < asked) this.mode = 'trying';
    } else if (isResized || (before === 'spare' && given <= 1)) {
      this.mode = 'content';
    }
    return this.mode === before;
  }
}
