import {inMicrotask} from '../../reconciler/host/microtask.js';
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
  /** How many frames have settled. */
  count = 0;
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

  /** For a listener to `laidOut` that is new, or has scrolled, so that all are called once more before the frame is drawn. */
  measureAgain(): void {
    this.commits++;
  }

  /** Puts back a frame that was erased to make way for text. Waiting would show as a flicker. */
  restore(): void {
    const {root, pacer} = this;
    if (root.isEnding) return;
    if (this.isDrawing || root.react.isBusy) inMicrotask(() => this.restore());
    else if (root.display.writer.isBackedUp) pacer.request();
    else if (pacer.isPending) pacer.flush();
    // Unannounced, or an `onRender` that logs would never stop.
    else root.guard(() => this.frame(false));
  }

  /** Shows what the app draws on the frame itself. It has measured the last commit, so that comes first. */
  drawOver(text: string): void {
    const {root} = this;
    const {tree, interaction, display} = root;
    if (this.pacer.isPending && !this.isDrawing && !tree.isBeingEdited && !root.isEnding)
      root.guard(() => this.draw(undefined));
    // Ink starts from the cursor that `useCursor` has placed, and knows of no other.
    display.live?.drawOver(text, interaction.caret !== interaction.cursor);
    if (interaction.caret) this.pacer.request();
  }

  frame(isAnnounced: boolean): void {
    if (this.isDrawing) return;
    const {root} = this;
    const start = isAnnounced && this.drawn.isHeard ? performance.now() : undefined;
    this.isDrawing = true;
    try {
      this.settle();
      this.count++;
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
