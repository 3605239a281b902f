import {isDisplayed} from '../../reconciler/tree/ancestry.js';
import {ElementNode} from '../../reconciler/tree/element.js';
import type {KeyInput} from './events.js';
import type {FocusManager} from './focus/focus-manager.js';
import type {FocusTarget} from './focus/targets.js';
import {inputPropsOf} from './handlers.js';
import {isEdit, isEnter, isWriting, maySubmit} from './typing-keys.js';

/** After this long without a key, someone has stopped typing and looked at the screen. */
const PAUSE_MS = 750;

/** Who took a key: a text field, any other handler, `useInput` at most, or nobody at all. */
export type Taker = 'field' | 'handler' | 'hooks' | 'nobody';

type Origin = {readonly target: FocusTarget | undefined; readonly scope: ElementNode};

/** The keys with which someone shows that they have seen where they are, even if nothing takes them. */
const isWayOut = ({name}: KeyInput): boolean => ['tab', 'escape', 'up', 'down'].includes(name);

const isMultiline = (target: FocusTarget | undefined): boolean =>
  target instanceof ElementNode && target.props['aria-state']?.multiline === true;

/** A select takes text too, but Space picks in it. */
const isPlainField = (node: ElementNode | undefined): boolean =>
  node !== undefined &&
  inputPropsOf(node).acceptsText === true &&
  node.props['aria-role'] !== 'combobox';

/**
 * People type without watching. When focus is taken from them, by a dialog that opens or a field that
 * goes away, this holds back the keys that were meant for the old place.
 */
export class TypingGuard {
  /** Where the user has been typing. A click, or a key that does something else, forgets it. */
  private origin: Origin | undefined;
  private typedAt = 0;
  /** Whether the typing there ended with Enter, or with a character that opened a dialog. */
  private wasSubmitted = false;
  private previous = '';
  private wasForHooks = false;

  constructor(private readonly focus: FocusManager) {}

  /** Whether a key continues typing that has been cut off, and so must press nothing. */
  holds(key: KeyInput): boolean {
    if (!this.isCutOff || !isWriting(key, isMultiline(this.origin?.target))) return false;
    const now = performance.now();
    const isRecent = now - this.typedAt < PAUSE_MS;
    const isUnfinished = !this.wasSubmitted;
    // What Enter opens is the user's own doing, but they may type on in a field that it has disabled.
    if (!(this.isFieldDisabled ? isRecent || isUnfinished : isRecent && isUnfinished)) return false;
    // Someone who presses Enter or one character again and again is answering, and must get through.
    const isAnswer = isEnter(key) || (key.text !== '' && key.sequence === this.previous);
    if (!isAnswer) this.typedAt = now;
    this.previous = key.sequence;
    return true;
  }

  /**
   * Call it before a key is delivered, and tell the result who took the key once focus has settled.
   * With `isUpdateDue`, focus may move for some other reason while the key is rendered.
   */
  watch(key: KeyInput, isUpdateDue: boolean): (taker: Taker) => void {
    const {focus, isCutOff} = this;
    const {isInField} = focus;
    const mayPick = key.name === 'space' && !isPlainField(focus.element);
    const here = {target: focus.active, scope: focus.scope};
    return taker => {
      const hasMoved = focus.active !== here.target || focus.scope !== here.scope;
      // One letter for `useInput` is a command, but several in a row may be one of Ink's text fields.
      const isForHooks = taker === 'hooks' && isEdit(key);
      const isRunForHooks = isForHooks && (this.wasForHooks || key.name === '') && !isCutOff;
      this.wasForHooks = isForHooks;
      const isTyped = taker === 'field' && isWriting(key, isMultiline(here.target));
      const isUntaken = taker === 'nobody' || (taker === 'hooks' && isInField);
      if (isCutOff && taker === 'nobody' && key.text !== '') {
        // A letter that means nothing here shows that the typing has begun again.
        this.record(this.origin, key, false);
      } else if (
        (isTyped || isRunForHooks) &&
        (!hasMoved || this.isUnasked(here, isTyped && isEdit(key) && !mayPick, isUpdateDue))
      ) {
        const hasOpened = hasMoved && !isUpdateDue && !this.isFieldDisabled;
        this.record(here, key, hasOpened || maySubmit(key, isMultiline(here.target)));
      } else if (hasMoved || !(taker === 'field' || (isUntaken && !isWayOut(key)))) {
        this.origin = undefined;
      }
    };
  }

  forget(): void {
    this.origin = undefined;
  }

  /** Whether focus, which moved while a key was typed at `from`, did so against the user's will. */
  private isUnasked(from: Origin, hasTypedText: boolean, isUpdateDue: boolean): boolean {
    const {focus} = this;
    if (this.isFieldDisabled) return true;
    // The boxes of a one-time code pass focus on with each digit.
    if (focus.scope === from.scope) return isUpdateDue && !isPlainField(focus.element);
    // The user may not have meant a character to open a dialog, unless that is a place to type on.
    return isUpdateDue || (hasTypedText && isDisplayed(from.scope) && !focus.isInField);
  }

  private record(origin: Origin | undefined, key: KeyInput, submits: boolean): void {
    this.origin = origin;
    this.previous = key.sequence;
    this.wasSubmitted = submits;
    this.typedAt = performance.now();
  }

  private get isFieldDisabled(): boolean {
    const {waiting} = this.focus;
    return waiting !== undefined && inputPropsOf(waiting).acceptsText === true;
  }

  /** Typing may go on in a field that takes the place of the last, as when one is mounted anew. */
  private get isCutOff(): boolean {
    const {origin, focus} = this;
    if (!origin) return false;
    if (focus.scope !== origin.scope) return true;
    const remains = origin.target instanceof ElementNode && isDisplayed(origin.target);
    return focus.active !== origin.target && (remains || !isPlainField(focus.element));
  }
}
