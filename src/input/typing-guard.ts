import type {ElementNode} from '../../reconciler/tree/element.js';
import type {KeyInput} from './events.js';
import type {FocusManager} from './focus/focus-manager.js';
import type {FocusTarget} from './focus/targets.js';
import {inputPropsOf} from './handlers.js';

/** After this long without a key, someone has stopped typing and looked at the screen. */
const PAUSE_MS = 750;

/** Who took a key: a text field, any other handler, `useInput` at most, or nobody at all. */
export type Taker = 'field' | 'handler' | 'hooks' | 'nobody';

type Origin = {readonly target: FocusTarget | undefined; readonly scope: ElementNode};

const isEdit = (key: KeyInput): boolean => key.text !== '' || key.name === 'backspace';
const isEnter = (key: KeyInput): boolean => key.name === 'enter' && !key.ctrl && !key.alt;

/**
 * People type without watching. When focus is taken from them, by a dialog that opens or a field that
 * goes away, this holds back the keys that were meant for the old place.
 */
export class TypingGuard {
  /** Where the user has been typing. Any key that is not typing, or a click, forgets it. */
  private origin: Origin | undefined;
  private typedAt = 0;
  /** Whether the typing there ended with Enter. */
  private wasSubmitted = false;
  private previous = '';
  private wasForHooks = false;

  constructor(private readonly focus: FocusManager) {}

  /** Whether a key continues typing that has been cut off, and so must press nothing. */
  holds(key: KeyInput): boolean {
    if (!(isEdit(key) || isEnter(key)) || !this.isCutOff) return false;
    const now = performance.now();
    const isRecent = now - this.typedAt < PAUSE_MS;
    const isUnfinished = !this.wasSubmitted;
    // What Enter opens is the user's own doing, but they may type on in a field that it has disabled.
    if (!(this.isFieldDisabled ? isRecent || isUnfinished : isRecent && isUnfinished)) return false;
    // Someone who presses Enter or one key again and again is answering, and must get through.
    if (!isEnter(key) && key.sequence !== this.previous) this.typedAt = now;
    this.previous = key.sequence;
    return true;
  }

  /**
   * Call it before a key is delivered, and tell the result who took the key once focus has settled.
   * With `isUpdateDue`, focus may move for some other reason while the key is rendered.
   */
  watch(key: KeyInput, isUpdateDue: boolean): (taker: Taker) => void {
    const {focus, isCutOff} = this;
    const here = {target: focus.active, scope: focus.scope};
    return taker => {
      const hasMoved = focus.active !== here.target || focus.scope !== here.scope;
      // One letter for `useInput` is a command, but several in a row may be one of Ink's text fields.
      const isForHooks = taker === 'hooks' && isEdit(key);
      const isRunForHooks = isForHooks && (this.wasForHooks || key.name === '');
      const isTyped = isEdit(key) && (taker === 'field' || (isRunForHooks && !isCutOff));
      this.wasForHooks = isForHooks;
      const isSubmit = taker === 'field' && isEnter(key);
      if (isCutOff && taker === 'nobody' && key.text !== '') {
        // A letter that means nothing here shows that the typing has begun again.
        this.record(this.origin, key);
      } else if ((isTyped || isSubmit) && (!hasMoved || isUpdateDue || this.isFieldDisabled)) {
        this.record(here, key);
      } else if (taker !== 'field' || hasMoved) {
        this.origin = undefined;
      }
    };
  }

  forget(): void {
    this.origin = undefined;
  }

  private record(origin: Origin | undefined, key: KeyInput): void {
    this.origin = origin;
    this.previous = key.sequence;
    this.wasSubmitted = isEnter(key);
    this.typedAt = performance.now();
  }

  private get isFieldDisabled(): boolean {
    const {waiting} = this.focus;
    return waiting !== undefined && inputPropsOf(waiting).acceptsText === true;
  }

  /** Typing may go on in another field of the same scope, as when a field is mounted anew. */
  private get isCutOff(): boolean {
    const {origin, focus} = this;
    if (!origin) return false;
    return focus.scope !== origin.scope || (focus.active !== origin.target && !focus.isInField);
  }
}
