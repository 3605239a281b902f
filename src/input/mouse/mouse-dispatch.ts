import {hitTest} from '../../../reconciler/paint/hit-test.js';
import {isDisplayed, isWithin} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import {rectOf} from '../../../reconciler/tree/geometry.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import {mousePath} from '../event-path.js';
import type {MouseInput} from '../events.js';
import type {FocusManager} from '../focus/focus-manager.js';
import {canTakeFocus} from '../focus/targets.js';
import {bubble, inputPropsOf, type MouseEvent, type MouseProps} from '../handlers.js';
import {Signal} from '../signal.js';
import {ClickSite, hearsClicks} from './click-site.js';
import {Pane} from './pane.js';
import {Selection} from './selection.js';

const DOUBLE_CLICK_MS = 400;

type Press = {
  readonly input: Report;
  readonly target: ElementNode | undefined;
  /** What had focus before it, or before the first click of a double or a triple. */
  readonly focused: ElementNode | undefined;
  /** What it gives focus to when the button comes up, unless it has copied something. */
  toFocus?: ElementNode;
  hasMoved: boolean;
};

type Click = Press & {readonly time: number; readonly site: ClickSite};

type Report = MouseInput & {readonly clickCount?: number};

function toEvent(input: Report, node: ElementNode, consume: () => void): MouseEvent {
  const {button, x, y, deltaX, deltaY, ctrl, alt, shift, clickCount} = input;
  const {left, top} = rectOf(node);
  return {
    button,
    x,
    y,
    localX: x - left,
    localY: y - top,
    deltaX,
    deltaY,
    ctrl,
    alt,
    shift,
    clickCount,
    consume,
  };
}

const fire = (name: keyof MouseProps, target: ElementNode | undefined, input: Report): boolean =>
  bubble(mousePath(target), (props, consume, node) => props[name]?.(toEvent(input, node, consume)));

function takesDrags(node: ElementNode): boolean {
  const {onDragStart, onDrag, onDragEnd} = inputPropsOf(node);
  return Boolean(onDragStart || onDrag || onDragEnd);
}

/** Quick clicks on a button are so many presses, and must not replace what is on the clipboard. */
function takesClicks(target: ElementNode | undefined): boolean {
  const taker = mousePath(target).find(
    node => hearsClicks(node) || node.props.userSelect === 'text',
  );
  return taker !== undefined && taker.props.userSelect !== 'text';
}

const since = ({input: start}: Press, input: MouseInput): Report => ({
  ...input,
  clickCount: start.clickCount,
  deltaX: input.x - start.x,
  deltaY: input.y - start.y,
});

/** Turns mouse reports, in the frame's coordinates, into clicks, hovers, drags and selections. */
export class MouseDispatch {
  /** Every report, for `useMouse`. */
  readonly reports = new Signal<[MouseInput]>();
  readonly selection: Selection;
  private hovered: ElementNode[] = [];
  private press: Press | undefined;
  private lastClick: Click | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly focus: FocusManager,
    private readonly copy: (text: string) => void,
    run: (task: () => void) => void,
  ) {
    this.selection = new Selection(tree, run);
  }

  handle(input: MouseInput): void {
    this.reports.emit(input);
    const hit = hitTest(this.tree, input);
    // What lies behind an open focus scope is out of the mouse's reach too.
    const target = this.focus.reaches(hit) ? hit : undefined;
    this.hover(target, input);
    if (input.action === 'down') this.tellOthers(hit, input);
    if (input.action === 'down') this.down(target, input);
    else if (input.action === 'up') this.up(target, input);
    else if (input.action === 'move') this.move(target, input);
    else fire('onWheel', target, input);
  }

  /** The wheel extends a selection, to what is under the pointer once the scroll is rendered. */
  afterWheel(): void {
    if (!this.press || !this.selection.isDragging) return;
    this.press.hasMoved = true;
    this.selection.extend();
  }

  /** Call it once what a click changed is rendered. */
  afterClick(): void {
    this.tree.layOut();
    this.lastClick?.site.noteContent();
  }

  private hover(target: ElementNode | undefined, input: MouseInput): void {
    const [before, now] = [this.hovered, mousePath(target)];
    this.hovered = now;
    const tell = (name: keyof MouseProps, node: ElementNode): void =>
      inputPropsOf(node)[name]?.(toEvent(input, node, () => {}));
    for (const node of before) if (node.tree && !now.includes(node)) tell('onMouseLeave', node);
    for (const node of now.toReversed()) if (!before.includes(node)) tell('onMouseEnter', node);
  }

  /** Elements behind an open scope hear nothing, so one click closes only the topmost thing. */
  private tellOthers(hit: ElementNode | undefined, input: MouseInput): void {
    for (const node of [...this.tree.interactive]) {
      const {onClickOutside} = inputPropsOf(node);
      if (!onClickOutside || isWithin(hit, node) || !isDisplayed(node)) continue;
      if (isWithin(node, this.focus.scope)) onClickOutside(toEvent(input, node, () => {}));
    }
  }

  private down(target: ElementNode | undefined, input: MouseInput): void {
    const {focus, selection} = this;
    selection.clear();
    const press = input.button === 'left' ? this.pressOn(target, input) : undefined;
    this.press = press;
    const selects = press && !mousePath(target).some(takesDrags) && !this.reports.isHeard;
    if (selects) {
      const clicks = takesClicks(target) ? 1 : press.input.clickCount;
      selection.begin(target, input, clicks === 1 ? 'cell' : clicks === 2 ? 'word' : 'line');
    }
    if (fire('onMouseDown', target, press?.input ?? input) || !press) return;
    const focusable = mousePath(target).find(canTakeFocus);
    // A field keeps focus until it is known that this is no selection, so that it never blurs.
    const isTyping = focus.element ? inputPropsOf(focus.element).acceptsText : focus.active;
    if (selects && isTyping && focusable && !inputPropsOf(focusable).onPress)
      press.toFocus = focusable;
    else this.giveFocus(focusable);
  }

  private pressOn(target: ElementNode | undefined, input: MouseInput): Press {
    const last = this.lastClick;
    this.lastClick = undefined;
    const isRepeat =
      last?.input.x === input.x &&
      last.input.y === input.y &&
      performance.now() - last.time < DOUBLE_CLICK_MS &&
      last.site.isHitBy(target);
    const clickCount = isRepeat ? (last.input.clickCount ?? 0) + 1 : 1;
    const focused = isRepeat ? last.focused : this.focus.element;
    return {input: {...input, clickCount}, target, focused, hasMoved: false};
  }

  private giveFocus(node: ElementNode | undefined): void {
    const {focus} = this;
    // Scrolling it into view would move it from under the pointer.
    if (node && focus.isEnabled && canTakeFocus(node) && isWithin(node, focus.scope))
      focus.set(node, false);
  }

  private move(target: ElementNode | undefined, input: MouseInput): void {
    fire('onMouseMove', target, input);
    const {press} = this;
    if (!press || input.button !== 'left') return;
    if (!press.hasMoved && input.x === press.input.x && input.y === press.input.y) return;
    if (mousePath(press.target).some(takesDrags)) {
      if (!press.hasMoved) fire('onDragStart', press.target, press.input);
      fire('onDrag', press.target, since(press, input));
    } else {
      this.selection.moveTo(input);
    }
    press.hasMoved = true;
  }

  private up(target: ElementNode | undefined, input: MouseInput): void {
    const {press} = this;
    this.press = undefined;
    fire('onMouseUp', target, input);
    if (!press) return;
    const text = this.selection.finish();
    if (text) this.copy(text);
    this.giveFocus(text ? press.focused : press.toFocus);
    if (press.hasMoved) fire('onDragEnd', press.target, since(press, input));
    else this.click(press, target, input);
  }

  private click(press: Press, released: ElementNode | undefined, report: MouseInput): void {
    const {clickCount = 1} = press.input;
    const input: Report = {...report, button: 'left', clickCount};
    const pressPath = mousePath(press.target);
    const target = mousePath(released).find(node => pressPath.includes(node));
    const pane = new Pane(this.tree, this.selection.scrollers, target, input);
    this.lastClick = {...press, time: performance.now(), site: new ClickSite(pane, target, input)};
    if (!fire('onClick', target, input)) {
      const pressed = mousePath(target).find(node => inputPropsOf(node).onPress);
      if (pressed && this.focus.reaches(pressed)) inputPropsOf(pressed).onPress?.();
    }
    if (clickCount % 2 === 0) fire('onDoubleClick', target, input);
  }
}
