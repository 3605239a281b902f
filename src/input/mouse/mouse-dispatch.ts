import {hitTest} from '../../../reconciler/paint/hit-test.js';
import {closest, isDisplayed, isWithin, lineage} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import {rectOf} from '../../../reconciler/tree/geometry.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import type {MouseInput} from '../events.js';
import type {FocusManager} from '../focus/focus-manager.js';
import {canTakeFocus} from '../focus/targets.js';
import {bubble, inputPropsOf, type MouseEvent, type MouseProps} from '../handlers.js';
import {Signal} from '../signal.js';
import {Selection} from './selection.js';

const DOUBLE_CLICK_MS = 400;

type Press = {
  readonly input: MouseInput;
  readonly target: ElementNode | undefined;
  hasMoved: boolean;
};

function toEvent(input: MouseInput, node: ElementNode, consume: () => void): MouseEvent {
  const {button, x, y, deltaX, deltaY, ctrl, alt, shift} = input;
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
    consume,
  };
}

const fire = (
  name: keyof MouseProps,
  target: ElementNode | undefined,
  input: MouseInput,
): boolean =>
  bubble(target, (props, consume, node) => props[name]?.(toEvent(input, node, consume)));

function takesDrags(node: ElementNode): boolean {
  const {onDragStart, onDrag, onDragEnd} = inputPropsOf(node);
  return Boolean(onDragStart || onDrag || onDragEnd);
}

const since = ({input: start}: Press, input: MouseInput): MouseInput => ({
  ...input,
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
  private lastClick = {x: -1, y: -1, time: 0};

  constructor(
    private readonly tree: Tree,
    private readonly focus: FocusManager,
    private readonly copy: (text: string) => void,
  ) {
    this.selection = new Selection(tree);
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
    else if (fire('onWheel', target, input)) this.selection.clear();
  }

  private hover(target: ElementNode | undefined, input: MouseInput): void {
    const [before, now] = [this.hovered, lineage(target)];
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
    this.selection.clear();
    this.press = input.button === 'left' ? {input, target, hasMoved: false} : undefined;
    if (fire('onMouseDown', target, input) || !this.press || !this.focus.isEnabled) return;
    const focusable = closest(target, canTakeFocus);
    // Scrolling it into view would move it from under the pointer before the button comes up.
    if (focusable && isWithin(focusable, this.focus.scope)) this.focus.set(focusable, false);
  }

  private move(target: ElementNode | undefined, input: MouseInput): void {
    fire('onMouseMove', target, input);
    const {press} = this;
    if (!press || input.button !== 'left') return;
    if (!press.hasMoved && input.x === press.input.x && input.y === press.input.y) return;
    if (closest(press.target, takesDrags)) {
      if (!press.hasMoved) fire('onDragStart', press.target, press.input);
      fire('onDrag', press.target, since(press, input));
    } else if (!this.reports.isHeard) {
      this.selection.select(press.target, press.input, input);
    }
    press.hasMoved = true;
  }

  private up(target: ElementNode | undefined, input: MouseInput): void {
    const {press} = this;
    this.press = undefined;
    fire('onMouseUp', target, input);
    if (!press) return;
    if (!press.hasMoved) {
      this.click(
        closest(target, node => isWithin(press.target, node)),
        {...input, button: 'left'},
      );
      return;
    }
    fire('onDragEnd', press.target, since(press, input));
    const {text} = this.selection;
    if (text) this.copy(text);
  }

  private click(target: ElementNode | undefined, input: MouseInput): void {
    const {x, y} = input;
    const time = performance.now();
    const last = this.lastClick;
    const isSecond = last.x === x && last.y === y && time - last.time < DOUBLE_CLICK_MS;
    this.lastClick = {x: isSecond ? -1 : x, y, time};
    if (!fire('onClick', target, input)) {
      const pressed = closest(target, node => inputPropsOf(node).onPress);
      if (pressed && this.focus.reaches(pressed)) inputPropsOf(pressed).onPress?.();
    }
    if (isSecond) fire('onDoubleClick', target, input);
  }
}
