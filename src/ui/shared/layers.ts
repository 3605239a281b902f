/** The `zIndex` of each kind of overlay. Those of one kind stack in the order of the tree. */
export const LAYERS = {dialog: 100, palette: 200, dropdown: 300, toast: 400};
