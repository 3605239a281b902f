import {setImmediate as nextTurn} from 'node:timers/promises';
import type {ReactElement} from 'react';
import {renderer} from '../renderers/platen.js';
import type {Root} from '../worker/renderer.js';
import type {Terminal} from '../worker/terminal.js';

/** Platen, fullscreen at 160 x 48. Each call settles when it has caused a frame, or fails. */
export type Stage = {
  /** Mounts a tree, or updates the one that is mounted. */
  show(tree: ReactElement): Promise<void>;
  /** Sends bytes as the terminal would: `'j'`, or `'\x1b[B'` for the down arrow. */
  press(keys: string): Promise<void>;
  resize(columns: number): Promise<void>;
};

const patienceMs = 10_000;

export function createStage(terminal: Terminal): Stage {
  let root: Root | undefined;

  async function draws(action: () => unknown): Promise<void> {
    const {bytes} = terminal.stdout;
    const deadline = performance.now() + patienceMs;
    await action();
    while (terminal.stdout.bytes === bytes) {
      if (performance.now() > deadline) {
        throw new Error(
          'A step drew nothing. Each must change the screen, so turn back at an end.',
        );
      }
      await nextTurn();
    }
  }

  return {
    show: tree =>
      draws(async () => {
        if (root) await root.show(tree);
        else root = await renderer.mount(tree, terminal);
      }),
    press: keys => draws(() => terminal.stdin.write(keys)),
    resize: columns => draws(() => Object.assign(terminal.stdout, {columns}).emit('resize')),
  };
}
