/** The modifier keys held during a key press or a mouse action. */
export type Modifiers = {
  readonly ctrl: boolean;
  /** Alt, or Option on a Mac. */
  readonly alt: boolean;
  readonly shift: boolean;
};

/** One key, or a run of printable text that arrived in one read. */
export type KeyInput = Modifiers & {
  readonly type: 'key';
  /**
   * `up`, `down`, `left`, `right`, `home`, `end`, `pageup`, `pagedown`, `insert`, `delete`,
   * `backspace`, `enter`, `tab`, `escape`, `space`, `f1` to `f35`, or a character. A letter is in
   * lower case, and in a shortcut it is the base-layout key. Empty for a run of several characters.
   */
  readonly name: string;
  /** What the key types. Empty for a key that types nothing, and for a shortcut. */
  readonly text: string;
  /** The character as the terminal reported it, where `text` differs: the `c` of Ctrl+C. */
  readonly character?: string;
  readonly super: boolean;
  readonly hyper: boolean;
  readonly capsLock: boolean;
  readonly numLock: boolean;
  /** Set only for keys that came through the kitty keyboard protocol. */
  readonly eventType?: 'press' | 'repeat' | 'release';
  /** The characters that the terminal sent. */
  readonly sequence: string;
};

export type MouseInput = Modifiers & {
  readonly type: 'mouse';
  /** `move` with a button held is a drag. */
  readonly action: 'down' | 'up' | 'move' | 'wheel';
  readonly button: 'left' | 'middle' | 'right' | 'none';
  /** The cell, counted from 0. */
  readonly x: number;
  readonly y: number;
  /** Wheel notches: -1, 0 or 1, positive to the right and down. */
  readonly deltaX: number;
  readonly deltaY: number;
};

export type PasteInput = {readonly type: 'paste'; readonly text: string};

/** The terminal's window gained or lost focus. */
export type WindowFocusInput = {readonly type: 'focus'; readonly isFocused: boolean};

/** The terminal's answer to a query. A cursor position counts from 0. A string lacks its terminator. */
export type ReplyInput = {readonly type: 'reply'} & (
  | {readonly kind: 'cursor'; readonly x: number; readonly y: number}
  | {readonly kind: 'other'; readonly sequence: string}
);

/** Input that was dropped for being past a limit. */
export type RefusedInput = {readonly type: 'refused'; readonly reason: string};

export type InputEvent =
  KeyInput | MouseInput | PasteInput | WindowFocusInput | ReplyInput | RefusedInput;
