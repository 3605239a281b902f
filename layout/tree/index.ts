// All of the layout tree that the layers above may use: edits in, and boxes out.
export {Anchor} from './anchor.js';
export * from './edits.js';
export * from './geometry.js';
export {Landmarks} from './landmarks.js';
export type {LayerPlace} from './layers.js';
export {type LayoutHost, LayoutTree} from './layout-tree.js';
export {type BoxKind, containerOf, type LayoutBox, type Stuck} from './node.js';
export type {Scroll} from './scroll.js';
