import type {InputEvent, ReplyInput} from '../input/events.js';
import type {Interaction} from '../input/interaction.js';
import {resolveKittyFlags} from '../input/kitty.js';
import {InputParser} from '../input/parser/input-parser.js';
import {Keyboard} from '../terminal/keyboard.js';
import {type MouseMode, queryCursor, queryKittyFlags} from '../terminal/modes.js';
import type {RootOptions} from './options.js';
import type {LiveOutput} from './output/live-output.js';
import type {Settings} from './settings.js';

/** How long an answer is waited for at exit, so that it does not land on the shell's prompt. */
const DRAIN_MS = 250;

type Owner = {
  readonly interaction: Interaction;
  readonly live: LiveOutput | undefined;
  /** Runs a task for the user's input, and deals with what it throws. */
  handle(task: () => void): void;
  send(sequence: string): void;
  warn(message: string): void;
  requestFrame(): void;
};

/** Keeps the terminal sending just the input that the app needs, and hands it on as events. */
export class TerminalInput {
  readonly keyboard: Keyboard;
  private readonly parser: InputParser;
  private state: 'running' | 'suspended' | 'ended' = 'running';
  private kitty: 'unknown' | 'asked' | 'on' | 'off';
  /** The answer that follows the one about kitty flags. */
  private areAttributesDue = false;
  /** The window row of the frame's first, which inline only the terminal can say. */
  private frameTop = 0;
  private locatedAfterMoves = -1;
  /** The frame row that the cursor was on when its position was asked for. */
  private askedAtRow: number | undefined;
  private takeKeyboardBack: (() => void) | undefined;
  private onAnswered: (() => void) | undefined;

  constructor(
    private readonly options: RootOptions,
    private readonly settings: Settings,
    private readonly owner: Owner,
  ) {
    const {host, stdin, kittyKeyboard, escapeTimeout} = options;
    this.parser = new InputParser(event => this.receive(event), {escapeTimeout});
    this.keyboard = new Keyboard(
      () => (host ? host.keyboard() : stdin),
      chunk => this.parser.feed(chunk),
    );
    const mode = kittyKeyboard ? (kittyKeyboard.mode ?? 'auto') : 'disabled';
    const canAsk = mode !== 'disabled' && settings.isLive && this.keyboard.isTerminal;
    this.kitty = canAsk ? (mode === 'enabled' ? 'on' : 'unknown') : 'off';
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

  private get isAwaitingAnswer(): boolean {
    return this.areAttributesDue || this.askedAtRow !== undefined;
  }

  startIfNeeded(): void {
    if (this.state === 'running' && this.wantsInput) this.keyboard.start();
  }

  /** Matches raw mode and the terminal's modes to the app's needs. Returns whether a frame is due. */
  update(): boolean {
    if (this.state !== 'running') return false;
    if (this.wantsInput) this.keyboard.start();
    else this.keyboard.stop();
    const {live, interaction} = this.owner;
    const {isOn} = this.keyboard;
    const flags = this.options.kittyKeyboard?.flags ?? ['disambiguateEscapeCodes'];
    const hasChanged = live?.setModes({
      isPasteBracketed: isOn && interaction.needs.has('paste'),
      mouse: isOn ? this.mouseMode : 'off',
      kittyFlags: this.kitty === 'on' ? resolveKittyFlags(flags) : 0,
    });
    return hasChanged === true || (isOn && this.kitty === 'unknown');
  }

  /** Asks the terminal what is not yet known. Call it just after a frame. */
  ask(): void {
    const {live} = this.owner;
    if (!live || this.state !== 'running' || !this.keyboard.isOn) return;
    if (this.kitty === 'unknown') {
      this.kitty = 'asked';
      this.areAttributesDue = true;
      this.owner.send(queryKittyFlags);
    }
    if (this.settings.isFullscreen || this.askedAtRow !== undefined) return;
    if (this.locatedAfterMoves === live.moves || this.mouseMode === 'off') return;
    this.locatedAfterMoves = live.moves;
    this.askedAtRow = live.cursorRow;
    this.parser.expectCursorReport();
    this.owner.send(queryCursor);
  }

  suspend(): void {
    if (this.state === 'running') this.state = 'suspended';
    this.takeKeyboardBack = this.keyboard.lend();
  }

  resume(): void {
    this.takeKeyboardBack?.();
    if (this.state === 'suspended') this.state = 'running';
    this.update();
  }

  /** Stops reading: at once, or if `canWait` after the answers that are due. */
  async end(canWait: boolean): Promise<void> {
    this.state = 'ended';
    if (canWait && this.isAwaitingAnswer && this.keyboard.isOn) {
      await new Promise<void>(resolve => {
        const timer = setTimeout(resolve, DRAIN_MS);
        this.onAnswered = (): void => resolve(clearTimeout(timer));
      });
    }
    this.parser.dispose();
    this.keyboard.stop();
  }

  private receive(event: InputEvent): void {
    if (event.type === 'reply') this.answered(event);
    else if (this.state === 'ended' || event.type === 'focus') return;
    else if (event.type === 'refused') this.owner.warn(event.reason);
    else {
      const input = event.type === 'mouse' ? {...event, y: event.y - this.frameTop} : event;
      this.owner.handle(() => this.owner.interaction.handle(input, this.parser.isBulk));
    }
  }

  private answered(reply: ReplyInput): void {
    if (reply.kind === 'cursor' && this.askedAtRow !== undefined) {
      this.frameTop = reply.y - this.askedAtRow;
      this.askedAtRow = undefined;
    } else if (reply.kind === 'kitty' && this.kitty === 'asked') {
      this.kitty = 'on';
    } else if (reply.kind === 'attributes') {
      this.areAttributesDue = false;
      if (this.kitty === 'asked') this.kitty = 'off';
    }
    if (!this.isAwaitingAnswer) this.onAnswered?.();
    this.owner.requestFrame();
  }
}
