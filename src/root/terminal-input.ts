import {inMicrotask} from '../../reconciler/host/microtask.js';
import type {InputEvent, KeyInput} from '../input/events.js';
import type {Interaction} from '../input/interaction.js';
import {resolveKittyFlags} from '../input/kitty.js';
import {inDialect} from '../input/parser/dialects.js';
import {InputParser} from '../input/parser/input-parser.js';
import {Signal} from '../input/signal.js';
import {Keyboard} from '../terminal/keyboard.js';
import {type Modes, type MouseMode, NO_REPORTS} from '../terminal/modes.js';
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

const NO_INPUT: Partial<Modes> = {
  ...NO_REPORTS,
  isPasteBracketed: false,
  mouse: 'off',
  kittyFlags: 0,
};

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
      () => {
        if (host?.ownTerminal) this.hush(NO_REPORTS);
        changed();
      },
      host?.ownTerminal,
    );
    const queries = new Queries(
      {env, isFullscreen: settings.isFullscreen, size: owner.size, send: owner.send, changed},
      settings.isLive && stdout.isTTY === true,
    );
    this.parser = parser;
    this.keyboard = keyboard;
    this.queries = queries;
    const foregrounded = (): void => owner.live?.recover(true);
    this.conversation = new Conversation({queries, keyboard, parser, host, changed, foregrounded});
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

  /** Whether it cannot go on in a background job. */
  get needsForeground(): boolean {
    return this.state !== 'ended' && this.wantsInput && this.keyboard.isTerminal;
  }

  /** Only for a local app, since no child can use a visitor's terminal. */
  private get isGivenUp(): boolean {
    return this.options.host !== undefined && this.owner.interaction.needs.isRawModeGivenUp;
  }

  private get wantsInput(): boolean {
    if (this.isGivenUp) return false;
    // Keys would echo over a full screen, and a remote Ctrl+C is only ever a key.
    const isAlwaysOn = this.settings.isFullscreen || (this.settings.isLive && !this.options.host);
    const {needs} = this.owner.interaction;
    return isAlwaysOn || needs.has('keys') || needs.has('rawMode') || this.mouseMode !== 'off';
  }

  private get hasKittyKeys(): boolean {
    const {queries} = this;
    return this.forcesKitty || (queries.isWanted('kittyKeys') && !!queries.facts.hasKittyKeys);
  }

  /** Does the part of `update` that cannot wait, since the app's next line may run a child. */
  needsChanged(): void {
    if (this.state !== 'running') return;
    if (this.wantsInput) this.keyboard.start();
    if (!this.isGivenUp || !this.keyboard.isOn) return;
    this.hush(NO_INPUT);
    this.keyboard.stop();
    this.forgetReports();
  }

  /** Switches modes off and reads the answers that are due, before another reader gets them. */
  private hush(modes: Partial<Modes>): void {
    if (this.state !== 'running') return;
    this.owner.live?.setModesNow(modes);
    this.conversation.drain(false);
  }

  /** What reports keep up to date goes stale while they are off. */
  private forgetReports(): void {
    this.setFocused(true);
    this.queries.refresh('background', 'colors', 'cellSize');
  }

  /** Matches raw mode and the terminal's modes to the app's needs. Returns whether a frame is due. */
  update(): boolean {
    if (this.state !== 'running') return false;
    const {keyboard, conversation} = this;
    if (this.wantsInput) keyboard.start();
    else if (!this.isGivenUp && conversation.needsKeyboard) keyboard.start(true);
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
      kittyFlags: this.hasKittyKeys && !this.isGivenUp ? resolveKittyFlags(flags) : 0,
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
    this.forgetReports();
    this.update();
  }

  /** The last frame must not take the keyboard or switch reports on: nothing would read them. */
  prepareToEnd(): void {
    this.state = 'ended';
    this.owner.live?.setModes(NO_REPORTS);
  }

  /** Stops reading, after the answers that are due. Without `canWait` the event loop has stopped. */
  async end(canWait: boolean): Promise<void> {
    const {keyboard} = this;
    // Killed while stopped, it is in the background, where touching the terminal stops it again.
    const isInBackground =
      !canWait && keyboard.isOn && this.options.host?.ownTerminal?.isInForeground() === false;
    if (isInBackground) keyboard.stop(true);
    const draining = this.conversation.drain(canWait);
    if (draining) await draining;
    this.parser.dispose();
    keyboard.stop();
  }

  /** Whether the mouse needs the place of an inline frame, which may have moved. */
  private get hasLostFrame(): boolean {
    const {live} = this.owner;
    if (!live || this.settings.isFullscreen || this.conversation.isLocating) return false;
    return this.keyboard.isOn && this.locatedAfterMoves !== live.moves && this.mouseMode !== 'off';
  }

  private receive(event: InputEvent): void {
    const {owner} = this;
    if (this.state === 'ended' || event.type === 'reply') return;
    if (this.conversation.isDraining) {
      // The app is in the middle of a call. If it goes on running, it gets its keys after that.
      if (this.state === 'running') inMicrotask(() => this.receive(event));
    } else if (event.type === 'refused') owner.warn(event.reason);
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
