// A page has thousands of boxes but few styles. Each style is resolved once, and found again by
// following its props, one at a time, through a tree of those that have been seen.
import {type FlexStyle, resolveStyle} from './flex-style.js';
import type {LayoutProps} from './layout-style.js';
import {yogaSetters} from './yoga-setters.js';

/** An animated width makes new styles without end, so past this many the tree starts afresh. */
const MAX_STEPS = 1024;

export const layoutPropNames: ReadonlySet<string> = new Set([
  ...yogaSetters.keys(),
  ...['borderStyle', 'borderTop', 'borderRight', 'borderBottom', 'borderLeft'],
  ...['overflow', 'overflowX', 'overflowY', 'zIndex', 'fillParent', 'stickToBottom'],
  ...['sticky', 'isStandIn'],
  ...['gridGap', 'gridSpan', 'gridOffset'],
]);

/** Some props, and by name and value where one more leads. */
type Step = {
  readonly props: LayoutProps;
  readonly next: Map<string, Map<unknown, Step>>;
  style: FlexStyle | undefined;
};

export const PLAIN_STYLE = resolveStyle({});

const firstStep: Step = {props: {}, next: new Map(), style: PLAIN_STYLE};
let stepCount = 0;

function addStep(from: Step, name: string, value: unknown): Step {
  const step = {props: {...from.props, [name]: value}, next: new Map(), style: undefined};
  from.next.set(name, (from.next.get(name) ?? new Map()).set(value, step));
  stepCount++;
  return step;
}

/** The style of the layout props among `props`. */
export function styleOf(props: LayoutProps): FlexStyle {
  if (stepCount > MAX_STEPS) {
    stepCount = 0;
    firstStep.next.clear();
  }
  let step = firstStep;
  for (const name in props) {
    let value = props[name as keyof LayoutProps];
    if (name === 'children' || value === undefined || value === null) continue;
    // A border's own characters are often a new object at each render, and take the same room.
    if (name === 'borderStyle' && value) value = 'single';
    const known = step.next.get(name)?.get(value);
    if (known) step = known;
    else if (layoutPropNames.has(name)) step = addStep(step, name, value);
  }
  step.style ??= resolveStyle(step.props);
  return step.style;
}
