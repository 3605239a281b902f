import type {Scene} from '../scenes/scene.js';
import type {Renderer, Root} from './renderer.js';
import type {Terminal} from './terminal.js';
import type {Step} from './timing.js';

/** Mounts a scene at frame 0. `draw` shows any other frame, and fails unless that writes. */
export async function play(
  renderer: Renderer,
  scene: Scene,
  terminal: Terminal,
): Promise<{root: Root; draw: Step}> {
  const tree = scene.build(renderer.kit);
  const root = await renderer.mount(tree(0), terminal);

  const requireOutput = (frame: number, bytesBefore: number): void => {
    if (renderer.draws && terminal.stdout.bytes === bytesBefore) {
      throw new Error(`Frame ${frame} wrote nothing. Every frame that counts must be drawn.`);
    }
  };
  const draw: Step = frame => {
    const {bytes} = terminal.stdout;
    const pending = root.show(tree(frame));
    return pending ? pending.then(() => requireOutput(frame, bytes)) : requireOutput(frame, bytes);
  };
  return {root, draw};
}
