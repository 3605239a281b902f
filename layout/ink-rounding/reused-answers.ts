// Yoga does not measure a text again if it thinks that it knows the answer. Where it thinks wrongly,
// Ink's screen depends on the order of the questions, and only Yoga itself can give the same.

/** The size that a text took when it was offered a width, exactly or as a limit. */
export type TextAnswer = {
  readonly offered: number;
  readonly isExact: boolean;
  readonly width: number;
  readonly height: number;
};

/**
 * Ink's Yoga takes two offers that round to the same cell for the same offer.
 * Example: "abc" fits in 3.2 cells, so it is also taken to fit in 2.8, where it would wrap.
 */
export const roundAlike = (a: number, b: number): boolean => Math.round(a) === Math.round(b);

/**
 * Yoga takes a text to keep its size for any offer from that size up to the limit that gave it.
 * Example: limited to 5.5 cells, "ab cd ef" is 6 by 2, as a space may take the half cell. Given
 * exactly 6 it is taken to be 2 rows high, whatever it really wraps to.
 */
function wouldReuse(earlier: TextAnswer, {offered, isExact}: TextAnswer): boolean {
  if (earlier.isExact === isExact && roundAlike(earlier.offered, offered)) return true;
  if (earlier.isExact) return false;
  return isExact
    ? offered === earlier.width
    : offered >= earlier.width && offered < earlier.offered;
}

/** Whether Yoga, asked both in either order, could give one of these answers in place of the other. */
export function mayBeConfused(a: TextAnswer, b: TextAnswer): boolean {
  const differ = a.height !== b.height || (!a.isExact && !b.isExact && a.width !== b.width);
  return differ && (wouldReuse(a, b) || wouldReuse(b, a));
}
