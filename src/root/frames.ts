import type {ReactRoot} from '../../reconciler/host/react-root.js';
import type {ElementTree} from '../../reconciler/tree/element.js';
import type {Tree} from '../../reconciler/tree/tree.js';
import type {Interaction} from '../input/interaction.js';
import {Signal} from '../input/signal.js';
import type {Capabilities} from './capabilities.js';
import type {Display} from './display.js';
import type {RenderMetrics} from './options.js';
import {Pacer} from './pacer.js';
import type {TerminalInput} from './terminal-input.js';

/** Components that measure themselves may go on changing size; the frame is drawn regardless. */
const MAX_MEASURE_ROUNDS = 10;
const MEASURES_UNSETTLED = `A frame was drawn while sizes were still changing, after ${MAX_MEASURE_ROUNDS} layouts. Look for a component that sets its size from its own useBoxMetrics.`;

type Stages = {
  readonly tree: Tree;
  readonly react: ReactRoot;
  readonly interaction: Interaction;
  readonly input: TerminalInput;
  readonly capabilities: Capabilities;
  readonly display: Display;
  readonly isEnding: boolean;
  guard(task: () => void): void;
};

const framesByTree = new WeakMap<ElementTree, Frames>();

export const framesOf = (tree: ElementTree): Frames | undefined => framesByTree.get(tree);

/** Takes a root from a commit to bytes: settle, lay out, draw, at the pace that is allowed. */
export class Frames {
  /** After each layout and before its frame, for components that measure. */
  readonly laidOut = new Signal();
  readonly drawn = new Signal<[RenderMetrics]>();
  readonly pacer: Pacer;
  isDrawing = false;
  private commits = 0;

  /** With `drawsEveryCommit`, as in Ink's debug mode, nothing is merged. */
  constructor(
    private readonly root: Stages,
    interval: number,
    private readonly drawsEveryCommit: boolean,
  ) {
    framesByTree.set(root.tree, this);
    this.pacer = new Pacer(interval, {
      canDraw: () => !root.display.writer.isBackedUp && !root.react.isBusy && !root.isEnding,
      draw: () => root.guard(() => this.frame(true)),
    });
  }

  committed(): void {
    this.commits++;
    this.root.display.printStatics();
    if (this.drawsEveryCommit) this.draw(performance.now());
    this.pacer.request();
  }

  /** Has `laidOut` emitted once more before the next frame, though nothing may have changed. */
  requestLayout(): void {
    this.commits++;
    if (!this.root.isEnding) this.pacer.request();
  }

  /** Puts back a frame that was erased to make way for text. Waiting would show as a flicker. */
  restore(): void {
    const {root, pacer} = this;
    if (root.isEnding) return;
    if (this.isDrawing || root.react.isBusy) queueMicrotask(() => this.restore());
    else if (root.display.writer.isBackedUp) pacer.request();
    else if (pacer.isPending) pacer.flush();
    // Unannounced, or an `onRender` that logs would never stop.
    else root.guard(() => this.frame(false));
  }

  frame(isAnnounced: boolean): void {
    if (this.isDrawing) return;
    const {root} = this;
    const start = isAnnounced && this.drawn.isHeard ? performance.now() : undefined;
    this.isDrawing = true;
    try {
      this.settle();
      root.input.update();
      // Whatever settling has changed is in this frame.
      this.pacer.cancel();
      if (!this.drawsEveryCommit || !root.tree.damage.isEmpty) this.draw(start);
      if (!root.isEnding) root.input.ask();
    } finally {
      this.isDrawing = false;
    }
    if (!root.isEnding) root.interaction.deliverEarlyKeys();
  }

  /** Lets focus and measurements catch up with the layout, so that no frame shows them lagging. */
  private settle(): void {
    const {tree, react, interaction} = this.root;
    for (let round = 0, seen = -1; seen !== this.commits; round++) {
      if (round === MAX_MEASURE_ROUNDS) {
        tree.observer.warn(MEASURES_UNSETTLED);
        return;
      }
      seen = this.commits;
      interaction.settle();
      tree.layOut();
      if (this.laidOut.isHeard) react.runEvent(() => this.laidOut.emit());
    }
  }

  private draw(start: number | undefined): void {
    const {tree, interaction, display} = this.root;
    tree.layOut();
    interaction.focus.rememberPlace();
    const output = display.draw(interaction.caret);
    this.root.capabilities.noteOutput(output);
    if (start === undefined || !this.drawn.isHeard) return;
    this.drawn.emit({renderTime: performance.now() - start, bytes: Buffer.byteLength(output)});
  }
}
