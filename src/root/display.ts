import type {Point} from '../../layout/rect.js';
import {screenReaderView, sightedView, type View} from '../../reconciler/text-output/views.js';
import {isDisplayed} from '../../reconciler/tree/ancestry.js';
import type {Tree} from '../../reconciler/tree/tree.js';
import {Signal} from '../input/signal.js';
import {inlineTraits} from '../terminal/capabilities.js';
import {Writer} from '../terminal/writer.js';
import {isXtermJs} from '../terminal/xterm-js.js';
import type {RootOptions} from './options.js';
import {LiveOutput} from './output/live-output.js';
import type {Output, StreamName} from './output/output.js';
import {asText, DebugOutput, FinalFrameOutput, type Writers} from './output/text-output.js';
import type {Settings} from './settings.js';

/** A root's output side: the streams, and the way of showing frames that suits them. */
export class Display {
  /** Static output and the app's own text, as each is shown. */
  readonly printed = new Signal<[string]>();
  /** The app's desktop notifications, as it worded them. */
  readonly notified = new Signal<[{message: string; title: string | undefined}]>();
  readonly view: View;
  readonly writer: Writer;
  /** The output, if it is one whose frames replace each other. */
  readonly live: LiveOutput | undefined;
  private readonly output: Output;
  private readonly writers: Writers;
  private readonly isStderrOnTerminal: boolean;
  private isFinished = false;

  constructor(
    private readonly tree: Tree,
    {stdout, stderr, env, debug, host, joinsWrappedLines}: RootOptions,
    settings: Settings,
    events: {drained(): void; closed(): void},
  ) {
    const view = settings.isScreenReaderEnabled
      ? screenReaderView(tree)
      : sightedView(tree, joinsWrappedLines);
    const writer = new Writer(stdout, events);
    // Bound now, before the root begins to intercept what others write.
    const writers = {
      stdout: writer,
      stderr: stderr === stdout ? writer : {write: stderr.write.bind(stderr)},
    };
    if (settings.isLive) {
      const traits = {
        ...inlineTraits(env, settings.isAlternateScreen),
        dragsCursor: host !== undefined && isXtermJs(env),
        isWidthGuessed: stdout.columns !== tree.columns,
      };
      this.live = new LiveOutput(tree, view, writers, settings, traits);
    }
    this.output =
      this.live ?? new (debug ? DebugOutput : FinalFrameOutput)(view, tree.root, writers);
    this.view = view;
    this.writer = writer;
    this.writers = writers;
    this.isStderrOnTerminal = !settings.isLive || (host?.isStderrOnTerminal ?? true);
  }

  /** Prints the static elements that have new children, before React takes them away again. */
  printStatics(): void {
    const {tree} = this;
    for (const node of tree.unprinted) {
      if (!isDisplayed(node)) continue;
      tree.unprinted.delete(node);
      if ((node.props.children as unknown[]).length === 0) continue;
      tree.layOut();
      this.output.printStatic(node);
      if (this.printed.isHeard) this.printed.emit(asText(this.view.lines(node)));
    }
  }

  draw(caret: Point | undefined): string {
    const output = this.output.draw(caret);
    if (!this.live) this.tree.damage.clear();
    return output;
  }

  write(stream: StreamName, text: string): void {
    if (text === '') return;
    this.printed.emit(text);
    const isElsewhere = stream === 'stderr' && !this.isStderrOnTerminal;
    if (this.isFinished || isElsewhere) this.writers[stream].write(text);
    else this.output.write(stream, text);
  }

  /** Sends a sequence that draws nothing, if there is a terminal to take it. */
  send(sequence: string): void {
    if (this.live && !this.isFinished) this.writer.write(sequence);
  }

  finish(failure: string | undefined): void {
    this.isFinished = true;
    this.output.finish(failure);
  }
}
