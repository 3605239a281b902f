import {createContext, createElement, type ReactNode} from 'react';
import {inMicrotask} from '../../reconciler/host/microtask.js';
import {runAsIfTracking} from '../../reconciler/host/owner.js';
import {ReactRoot} from '../../reconciler/host/react-root.js';
import {Tree} from '../../reconciler/tree/tree.js';
import {Interaction} from '../input/interaction.js';
import {Signal} from '../input/signal.js';
import {endSession} from '../session/lifetime.js';
import {pastGnuScreen} from '../terminal/gnu-screen.js';
import {sizeOf, type WindowSize} from '../terminal/streams.js';
import {Capabilities, ProvideFacts} from './capabilities.js';
import {type Clipboard, createClipboard} from './clipboard.js';
import {Clock} from './clock.js';
import {Display} from './display.js';
import {errorScreen} from './error-screen.js';
import {Frames} from './frames.js';
import type {RootOptions} from './options.js';
import {type Ending, Outcome} from './outcome.js';
import type {StreamName} from './output/output.js';
import {cleanUpOffScreen, hookUp} from './process-hooks.js';
import {resolveSettings, type Settings} from './settings.js';
import {Suspension} from './suspension.js';
import {TerminalInput} from './terminal-input.js';

export const RootContext = createContext<Root | undefined>(undefined);

/** One React tree on one terminal. It only coordinates: each stage of a frame lives elsewhere. */
export class Root {
  readonly settings: Settings;
  readonly tree: Tree;
  readonly react: ReactRoot;
  readonly frames: Frames;
  readonly display: Display;
  readonly interaction: Interaction;
  readonly input: TerminalInput;
  readonly capabilities: Capabilities;
  readonly suspension: Suspension;
  readonly clock: Clock;
  readonly clipboard: Clipboard;
  readonly outcome = new Outcome();
  readonly resized = new Signal();
  size: WindowSize;

  private stage: 'running' | 'ending' | 'ended' = 'running';
  private readonly unhook: () => void;
  private readonly warnings = new Set<string>();
  private ending: Ending | undefined;

  /** A root `isForString` renders at once, even inside another's render, and only that once. */
  constructor(
    readonly options: RootOptions,
    readonly isForString = false,
  ) {
    const settings = resolveSettings(options);
    const {host} = options;
    const requestFrame = (): void => this.requestFrame();
    const send = (sequence: string): void =>
      this.display.send(pastGnuScreen(sequence, options.env));
    const stop = (): void => this.suspension.stopProcess();
    const handle = (task: () => void): void => {
      host?.jobControl?.mayBlock();
      this.guard(task, options.onHandlerError);
    };
    this.settings = settings;
    this.size = sizeOf(options.stdout, host?.fallbackSize);
    this.tree = new Tree({
      ...settings,
      observer: {
        committed: () => this.committed(),
        changed: requestFrame,
        warn: message => this.warnOnce(message),
      },
    });
    this.tree.resize(this.size.columns, this.size.rows, settings.isFullscreen);
    const owner = isForString ? undefined : options.session;
    this.react = new ReactRoot(this.tree, error => this.fail(error), owner);
    this.frames = new Frames(this, settings.frameInterval, options.debug === true);
    this.display = new Display(this.tree, options, settings, {
      drained: () => this.frames.pacer.tick(),
      closed: () => this.outputClosed(),
    });
    this.clipboard = createClipboard(send, host?.clipboard);
    this.clock = new Clock(
      settings.frameInterval,
      ticks => this.update(ticks),
      task => {
        const run = (): void => this.react.whenNotRendering(task);
        // After a stop, timers fire before SIGCONT is heard, and would draw on the shell's lines.
        if (host?.jobControl && settings.isLive) setImmediate(run);
        else run();
      },
    );
    this.interaction = new Interaction(this.tree, this.react, {
      focusWrap: options.focusWrap ?? false,
      interrupt: options.exitOnCtrlC === false ? undefined : () => this.exit(undefined),
      suspend: options.suspendOnCtrlZ && host?.jobControl ? stop : undefined,
      redraw: () => this.redraw(),
      copy: text => void this.clipboard.copy(text),
      needsChanged: () => this.needsChanged(),
      handle,
    });
    this.input = new TerminalInput(options, settings, {
      interaction: this.interaction,
      live: this.display.live,
      handle,
      warn: message => this.write('stderr', `${message}\n`),
      // It asks once more as it ends, when the display has finished.
      send: sequence => this.display.writer.write(sequence),
      requestFrame,
      size: () => this.size,
      stopProcess: stop,
    });
    this.capabilities = new Capabilities(this);
    this.suspension = new Suspension(this.display, this.input, options, () => {
      this.requestFrame();
      this.flush();
    });
    this.unhook = hookUp(options, settings, {
      write: (stream, text) => this.write(stream, text),
      drawOver: text => this.frames.drawOver(text),
      isLent: () => this.suspension.isLent,
      resize: () => this.resize(),
      continued: hasShellWritten => this.suspension.recover(hasShellWritten, requestFrame),
      abort: signal => {
        if (signal && host?.ownTerminal?.isInForeground() === false) this.display.live?.abandon();
        this.end(false);
      },
      stop,
    });
    if (options.onRender) this.frames.drawn.subscribe(options.onRender);
  }

  /** True from the moment that an exit is asked for, which may be a little before it happens. */
  get isEnding(): boolean {
    return this.ending !== undefined;
  }

  render(node: ReactNode): void {
    if (this.ending) return;
    if (this.display.live?.isCleared) this.redraw();
    const element = createElement(
      RootContext,
      {value: this},
      createElement(ProvideFacts, {capabilities: this.capabilities}, node),
    );
    this.guard(() => {
      if (this.options.concurrent) this.react.renderConcurrently(element);
      else this.react.render(element);
    });
    this.frames.pacer.tick();
  }

  /** Runs the root's own work, so that what the app's code throws in it ends only this root. */
  guard(task: () => void, onError?: (error: unknown) => void): void {
    try {
      runAsIfTracking(this.options.session, task);
    } catch (error) {
      if (onError) onError(error);
      else this.fail(error);
    }
    if (this.ending && !this.isBusy) this.end(true);
  }

  /** Runs a task that sets state, and renders the result. */
  update(task: () => void): void {
    this.guard(() => this.react.runEvent(task));
  }

  requestFrame(): void {
    if (!this.ending) this.frames.pacer.request();
  }

  async waitUntilRenderFlush(): Promise<void> {
    // Called from an effect, React is still at work.
    await Promise.resolve();
    this.flush();
    await this.display.writer.flushed();
  }

  write(stream: StreamName, text: string): void {
    if (this.isForString) return;
    this.display.write(stream, text);
    if (this.display.live) this.frames.restore();
  }

  redraw(): void {
    if (this.ending) return;
    this.display.live?.redraw();
    this.requestFrame();
  }

  exit(value: unknown): void {
    this.ending ??= {kind: 'exit', value};
    this.endWhenIdle();
  }

  fail(error: unknown): void {
    // A throw on the way out must not be hidden by the exit that came before it.
    if (this.ending?.kind !== 'failure') this.ending = {kind: 'failure', error};
    this.endWhenIdle();
  }

  private get isBusy(): boolean {
    return this.react.isBusy || this.frames.isDrawing;
  }

  /** Renders what is pending and draws it, without waiting for the frame rate or the stream. */
  private flush(): void {
    if (!this.ending) this.guard(() => this.react.flush());
    if (!this.ending && !this.isBusy) this.frames.pacer.flush();
  }

  private committed(): void {
    if (this.stage === 'ended' || this.ending?.kind === 'failure') return;
    try {
      this.frames.committed();
    } catch (error) {
      this.fail(error);
    }
  }

  /** It waits, since the warning comes from the middle of a frame. */
  private warnOnce(message: string): void {
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    inMicrotask(() => this.write('stderr', `${message}\n`));
  }

  /** Takes the stream's size, or the one that the terminal has reported. */
  resize(size = sizeOf(this.options.stdout, this.options.host?.fallbackSize)): void {
    if (size.columns === this.size.columns && size.rows === this.size.rows) return;
    this.size = size;
    this.input.queries.refresh('cellSize');
    this.tree.resize(size.columns, size.rows, this.settings.isFullscreen);
    this.display.live?.resize();
    this.update(() => this.resized.emit());
    this.requestFrame();
  }

  private needsChanged(): void {
    this.input.needsChanged();
    // One component's cleanup is often followed by another's effect, and raw mode should not blink.
    inMicrotask(() => {
      if (this.input.update()) this.requestFrame();
      if (!this.ending) this.guard(() => this.interaction.deliverEarlyKeys());
    });
  }

  private outputClosed(): void {
    this.exit(undefined);
    this.options.host?.outputClosed();
  }

  private endWhenIdle(): void {
    if (this.isBusy) inMicrotask(() => this.end(true));
    else this.end(true);
  }

  /** `canWait` is false when the process is going, and nothing asynchronous will run again. */
  private end(canWait: boolean): void {
    if (this.stage !== 'running') return;
    this.stage = 'ending';
    this.ending ??= {kind: 'exit', value: undefined};
    this.input.prepareToEnd();
    this.showLastFrame();
    this.stage = 'ended';
    this.frames.pacer.cancel();
    this.unhook();
    this.suspension.end();

    const {ending, options, settings, outcome} = this;
    const describe = options.describeError ?? (error => errorScreen(error, settings.palette));
    this.display.finish(ending.kind === 'failure' ? describe(ending.error) : undefined);
    const inputEnded = this.input.end(canWait);
    if (!this.react.isBusy) {
      const unmount = (): void => this.guard(() => this.react.unmount());
      if (settings.isAlternateScreen) cleanUpOffScreen(options.stdout, unmount);
      else unmount();
      this.tree.dispose();
    }
    if (!this.isForString) endSession(options.session);
    void Promise.all([inputEnded, this.display.writer.dispose()]).then(() => {
      if (this.ending?.kind === 'failure' && !outcome.isAwaited) options.host?.reportFailure();
      outcome.end(this.ending ?? ending);
    });
  }

  private showLastFrame(): void {
    if (this.ending?.kind === 'exit') {
      if (!this.isForString) this.guard(() => this.react.flush());
      this.guard(() => this.frames.frame(this.frames.pacer.isPending));
      this.guard(() => this.display.live?.drawLast());
    }
    if (this.ending?.kind !== 'failure') return;
    // Cleanups run now, so that an app that took the alternate screen itself has left it.
    if (!this.react.isBusy) this.guard(() => this.react.unmount());
    this.display.live?.clear();
  }
}
