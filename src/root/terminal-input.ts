import {inMicrotask} from '../../reconciler/host/microtask.js';
import type {InputEvent, KeyInput} from '../input/events.js';
import type {Interaction} from '../input/interaction.js';
import {resolveKittyFlags} from '../input/kitty.js';
import {inDialect} from '../input/parser/dialects.js';
import {InputParser} from '../input/parser/input-parser.js';
import {Signal} from '../input/signal.js';
import {Keyboard} from '../terminal/keyboard.js';
import type {MouseMode} from '../terminal/modes.js';
import type {WindowSize} from '../terminal/streams.js';
import {Conversation} from './conversation.js';
import type {RootOptions} from './options.js';
import type {LiveOutput} from './output/live-output.js';
import {Queries} from './queries.js';
import type {Settings} from './settings.js';

/** What Ctrl and these keys do outside raw mode. */
const signalKeys = new Map<string, NodeJS.Signals>([
  ['c', 'SIGINT'],
  ['z', 'SIGTSTP'],
  ['\\', 'SIGQUIT'],
]);

type Owner = {
  readonly interaction: Interaction;
  readonly live: LiveOutput | undefined;
  /** Runs a task for the user's input, and deals with what it throws. */
  handle(task: () => void): void;
  send(sequence: string): void;
  warn(message: string): void;
  requestFrame(): void;
  size(): WindowSize;
  stopProcess(): void;
};

/** Keeps the terminal sending just the input that the app needs, and hands it on as events. */
export class TerminalInput {
  readonly keyboard: Keyboard;
  readonly queries: Queries;
  private readonly conversation: Conversation;
  isWindowFocused = true;
  private readonly focusChanged = new Signal();
  private readonly parser: InputParser;
  private state: 'running' | 'suspended' | 'ended' = 'running';
  private readonly forcesKitty: boolean;
  private locatedAfterMoves = -1;
  private isReviewDue = false;
  private takeKeyboardBack: (() => void) | undefined;

  constructor(
    private readonly options: RootOptions,
    private readonly settings: Settings,
    private readonly owner: Owner,
  ) {
    const {host, stdin, stdout, env, kittyKeyboard, escapeTimeout} = options;
    const changed = (): void => this.review();
    const parser = new InputParser(event => this.receive(event), {
      escapeTimeout,
      asker: {
        isWaiting: () => this.conversation.isAnswerNear,
        receive: reply => this.conversation.receive(reply),
      },
    });
    const keyboard = new Keyboard(
      () => (host ? host.keyboard() : stdin),
      chunk => parser.feed(chunk),
      changed,
    );
    const queries = new Queries(
      {env, isFullscreen: settings.isFullscreen, size: owner.size, send: owner.send, changed},
      settings.isLive && stdout.isTTY === true,
    );
    this.parser = parser;
    this.keyboard = keyboard;
    this.queries = queries;
    this.conversation = new Conversation({queries, keyboard, parser, host, changed});
    const mode = kittyKeyboard ? (kittyKeyboard.mode ?? 'auto') : 'disabled';
    const canUseKitty = mode !== 'disabled' && settings.isLive && keyboard.isTerminal;
    this.forcesKitty = canUseKitty && mode === 'enabled';
    if (canUseKitty && mode === 'auto') queries.want('kittyKeys');
  }

  private get mouseMode(): MouseMode {
    const {needs} = this.owner.interaction;
    const {isFullscreen, isAlternateScreen} = this.settings;
    const isAllowed =
      this.options.mouse ?? (isFullscreen || isAlternateScreen || needs.has('pointer'));
    if (!isAllowed || !this.settings.isLive) return 'off';
    if (needs.has('hover')) return 'motion';
    return needs.has('mouse') || needs.has('pointer') ? 'buttons' : 'off';
  }

  private get wantsInput(): boolean {
    // Keys would echo over a full screen, and a remote Ctrl+C is only ever a key.
    const isAlwaysOn = this.settings.isFullscreen || (this.settings.isLive && !this.options.host);
    const {needs} = this.owner.interaction;
    return isAlwaysOn || needs.has('keys') || needs.has('rawMode') || this.mouseMode !== 'off';
  }

  private get hasKittyKeys(): boolean {
    const {queries} = this;
    return this.forcesKitty || (queries.isWanted('kittyKeys') && !!queries.facts.hasKittyKeys);
  }

  startIfNeeded(): void {
    if (this.state === 'running' && this.wantsInput) this.keyboard.start();
  }

  /** Matches raw mode and the terminal's modes to the app's needs. Returns whether a frame is due. */
  update(): boolean {
    if (this.state !== 'running') return false;
    const {keyboard, conversation} = this;
    if (this.wantsInput) keyboard.start();
    else if (conversation.needsKeyboard) keyboard.start(true);
    else keyboard.stop();
    const {live, interaction} = this.owner;
    if (!live) return false;
    const isOn = keyboard.isOn && !keyboard.isBorrowed;
    const mouse = isOn ? this.mouseMode : 'off';
    keyboard.readBytes(mouse !== 'off');
    const flags = this.options.kittyKeyboard?.flags ?? ['disambiguateEscapeCodes'];
    const hasChanged = live.setModes({
      isPasteBracketed: isOn && interaction.needs.has('paste'),
      mouse,
      kittyFlags: this.hasKittyKeys ? resolveKittyFlags(flags) : 0,
      ...conversation.chooseReports(),
    });
    // Left unwatched, it would go stale.
    if (!conversation.isFocusWatched) this.isWindowFocused = true;
    return hasChanged || conversation.hasQuestions;
  }

  /** Asks the terminal what is not yet known. Call it just after a frame. */
  ask(): void {
    if (!this.owner.live || this.state !== 'running' || !this.keyboard.isOn) return;
    this.conversation.ask();
    if (!this.hasLostFrame) return;
    this.locatedAfterMoves = this.owner.live.moves;
    this.conversation.locate(this.owner.live.cursorRow);
  }

  /** Has the terminal report when its window gains or loses focus, until the result is called. */
  watchFocus(listener: () => void): () => void {
    const unsubscribe = this.focusChanged.subscribe(listener);
    const update = (): void => {
      this.conversation.isFocusWatched = this.focusChanged.isHeard;
      this.review();
    };
    update();
    return () => {
      unsubscribe();
      update();
    };
  }

  /** Acts on new wishes and replies, once whatever is running now has finished. */
  private review(): void {
    if (this.isReviewDue) return;
    this.isReviewDue = true;
    inMicrotask(() => {
      this.isReviewDue = false;
      if (this.state === 'ended') return;
      this.queries.learnt.emit();
      if (this.update() || this.hasLostFrame) this.owner.requestFrame();
    });
  }

  /** Stops reading, after the answers that are due. Call it once the modes are restored. */
  async suspend(): Promise<void> {
    if (this.state !== 'running') return;
    this.state = 'suspended';
    const draining = this.conversation.drain(true);
    if (draining) await draining;
    if (this.state === 'suspended') this.takeKeyboardBack = this.keyboard.lend();
  }

  /** Node sets raw mode only when it believes it to be off. In the background, this waits for `fg`. */
  recover(): void {
    if (this.state !== 'running') return;
    this.keyboard.lend()();
    this.update();
  }

  resume(): void {
    this.takeKeyboardBack?.();
    this.takeKeyboardBack = undefined;
    if (this.state !== 'suspended') return;
    this.state = 'running';
    // Nothing was reported meanwhile.
    this.setFocused(true);
    this.queries.refresh('background', 'colors', 'cellSize');
    this.update();
  }

  /** Stops reading, after the answers that are due. Without `canWait` the event loop has stopped. */
  async end(canWait: boolean): Promise<void> {
    this.state = 'ended';
    const draining = this.conversation.drain(canWait);
    if (draining) await draining;
    this.parser.dispose();
    this.keyboard.stop();
  }

  /** Whether the mouse needs the place of an inline frame, which may have moved. */
  private get hasLostFrame(): boolean {
    const {live} = this.owner;
    if (!live || this.settings.isFullscreen || this.conversation.isLocating) return false;
    return this.keyboard.isOn && this.locatedAfterMoves !== live.moves && this.mouseMode !== 'off';
  }

  private receive(event: InputEvent): void {
    const {owner} = this;
    const isDraining = this.state === 'suspended' && this.conversation.isDraining;
    if (this.state === 'ended' || isDraining || event.type === 'reply') return;
    if (event.type === 'refused') owner.warn(event.reason);
    else if (event.type === 'focus') this.setFocused(event.isFocused);
    else if (event.type !== 'key' || !this.passesOnSignal(event)) {
      let input = event;
      if (input.type === 'mouse') input = {...input, y: input.y - this.conversation.frameTop};
      else if (input.type === 'key') input = inDialect(input, this.options.env, this.hasKittyKeys);
      owner.handle(() => owner.interaction.handle(input, this.parser.isBulk));
    }
  }

  private setFocused(isFocused: boolean): void {
    this.isWindowFocused = isFocused;
    this.focusChanged.emit();
  }

  /** The app did not ask for raw mode, so Ctrl+C must do what it would without. */
  private passesOnSignal(key: KeyInput): boolean {
    const terminal = this.options.host?.ownTerminal;
    const signal = this.keyboard.isBorrowed && key.ctrl && signalKeys.get(key.name);
    if (!terminal || !signal) return false;
    if (signal === 'SIGTSTP') this.owner.stopProcess();
    else terminal.signal(signal);
    return true;
  }
}
