import type {ReactElement} from 'react';
import type {Kit} from '../scenes/scene.js';
import type {Terminal} from './terminal.js';

export type Root = {
  /** Replaces the tree. The frame is written by the time that this returns, or settles. */
  show(tree: ReactElement): void | Promise<void>;
  unmount(): void;
};

/** What the benchmark needs of a renderer. */
export type Renderer = {
  kit: Kit;
  /** False only for the floor, which has no screen to check. */
  draws: boolean;
  /** Settles once the first frame is written. */
  mount(tree: ReactElement, terminal: Terminal): Promise<Root>;
};
