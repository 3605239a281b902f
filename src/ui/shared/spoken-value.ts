/** A control's `aria-label` stands in for its children, so it has to carry the value too. */
export const spokenValue = (label: string | undefined, value: string | undefined): string =>
  [label, value].filter(Boolean).join(': ');
