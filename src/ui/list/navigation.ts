import {type KeyEvent, scrollActionOf} from '../../index.js';
import {clamp} from '../shared/clamp.js';
import {hiddenLines, reachesEnd, reachesStart, walk} from './geometry.js';
import type {Move, Plan} from './row-window.js';
import type {Selection} from './use-selection.js';

/** What keys act on. */
export type Controls = {
  readonly plan: Plan;
  readonly selection: Selection;
  readonly selectable: boolean;
  move(move: Move): void;
  render(): void;
  select(index: number): void;
  /** Selects a row in view, and leaves the view where it is. */
  selectInPlace(index: number): void;
  /** The plan as it stands once a move is over. */
  settled(): Plan;
};

type Step = 1 | -1;

/** Returns whether there was anywhere to go. */
export function scroll(
  {plan: {view, rows}, move}: Controls,
  lines: number,
  onDone?: () => void,
): boolean {
  if (lines === 0 || (lines < 0 ? reachesStart(view) : reachesEnd(view, rows))) return false;
  move({kind: 'by', lines, onDone});
  return true;
}

/** A row that is taller than the view is read to its end before the selection leaves it. */
function stepOnce(controls: Controls, step: Step): boolean {
  const {plan, selection} = controls;
  const {view, rows} = plan;
  const {index} = selection;
  if (!controls.selectable) return scroll(controls, step);
  if (index < 0) return jumpToEnd(controls, step > 0 ? -1 : 1);
  const isInView = index >= view.index && index < view.end;
  const unread = hiddenLines(view, index, rows)[step > 0 ? 'below' : 'above'];
  if (isInView && unread > 0 && rows.heightOf(index) > rows.viewHeight)
    return scroll(controls, step);
  const next = selection.enabledFrom(index + step, step);
  if (next === undefined && isInView) return scrollPastDisabled(controls, step);
  controls.select(next ?? index);
  return true;
}

/** Shows the disabled rows beyond the last that can be selected, such as a first heading. */
function scrollPastDisabled(controls: Controls, step: Step): boolean {
  const {view} = controls.plan;
  const isAtFarEdge = controls.selection.index === (step > 0 ? view.index : view.end - 1);
  return !isAtFarEdge && scroll(controls, step);
}

function jumpToEnd(controls: Controls, step: Step): boolean {
  const {count} = controls.plan.rows;
  const end = step > 0 ? count - 1 : 0;
  const index = controls.selection.enabledFrom(end, step > 0 ? -1 : 1);
  const isSelecting = controls.selectable && index !== undefined;
  if (isSelecting) controls.select(index);
  if (!isSelecting || index === end)
    controls.move({kind: 'to', index: end, fraction: step > 0 ? 1 : 0});
  return isSelecting || (count > 0 && !controls.selectable);
}

/** The view turns by lines, so that nothing goes by unseen, and the selection keeps its place in it. */
function turnPage(controls: Controls, lines: number): boolean {
  const {selection, plan} = controls;
  if (!controls.selectable) return scroll(controls, lines);
  if (plan.rows.count === 0) return false;
  const step = lines > 0 ? 1 : -1;
  const index = clamp(selection.index, plan.view.index, plan.view.end - 1);
  const from = {index, skip: index === plan.view.index ? plan.view.skip : 0};
  const follow = (): void => {
    const {view, rows} = controls.settled();
    const near = clamp(walk(from, lines, rows).index, view.index, view.end - 1);
    const next =
      selection.enabledFrom(near, step) ?? selection.enabledFrom(near, step > 0 ? -1 : 1);
    if (next === near) controls.selectInPlace(next);
    else if (next !== undefined) controls.select(next);
  };
  if (!scroll(controls, lines, follow)) follow();
  return true;
}

/** Acts on a key that moves through a list. An arrow at an end does not, so that focus can leave. */
export function navigate(key: KeyEvent, controls: Controls): boolean {
  const action = scrollActionOf(key);
  if (!action?.y) return false;
  const step = action.y > 0 ? 1 : -1;
  if (action.by === 'line') return stepOnce(controls, step);
  if (action.by === 'all') return jumpToEnd(controls, step);
  const page = Math.max(1, controls.plan.rows.viewHeight);
  return turnPage(controls, step * (action.by === 'page' ? page : Math.ceil(page / 2)));
}
