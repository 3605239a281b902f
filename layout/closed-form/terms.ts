// A box is offered a width and a height, on terms. Each is a limit unless the terms make it exact.
export const EXACT_WIDTH = 1;
export const EXACT_HEIGHT = 2;
export const EXACT = EXACT_WIDTH | EXACT_HEIGHT;
/** The offer on which its children are placed. For any other, Yoga skips some steps. */
export const FINAL = 4;
