/** A class of terminal widths. */
export type Breakpoint = 'xs' | 'sm' | 'md' | 'lg';

/** The widths, in cells, at which each breakpoint after `xs` begins. */
export type Breakpoints = {
  /** @default 60 */
  readonly sm: number;
  /** @default 90 */
  readonly md: number;
  /** @default 120 */
  readonly lg: number;
};

export function resolveBreakpoints(given: Partial<Breakpoints> = {}): Breakpoints {
  const {sm = 60, md = 90, lg = 120, ...unknown} = given;
  const [stray] = Object.keys(unknown);
  if (stray) throw new TypeError(`breakpoints has no "${stray}". Its keys are sm, md and lg.`);
  if (![sm, md, lg].every(Number.isFinite) || sm < 0 || sm > md || md > lg) {
    throw new RangeError(
      `breakpoints must be widths that rise from sm to lg, but they are sm ${sm}, md ${md} and lg ${lg}.`,
    );
  }
  return {sm, md, lg};
}

export function breakpointAt(columns: number, {sm, md, lg}: Breakpoints): Breakpoint {
  if (columns < sm) return 'xs';
  if (columns < md) return 'sm';
  return columns < lg ? 'md' : 'lg';
}
