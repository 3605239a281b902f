/** Modals share one, so that the last to open is on top. */
const MODAL = 100;

/** The `zIndex` of each kind of overlay. */
export const LAYERS = {dialog: MODAL, palette: MODAL, dropdown: 300, toast: 400};
