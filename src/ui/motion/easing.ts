type Curve = (progress: number) => number;

const easeIn: Curve = t => t ** 3;
const easeOut: Curve = t => 1 - easeIn(1 - t);

const curves = {
  linear: t => t,
  'ease-in': easeIn,
  'ease-out': easeOut,
  'ease-in-out': t => (t < 0.5 ? easeIn(2 * t) : 1 + easeOut(2 * t - 1)) / 2,
  spring: t => 1 - (1 - t) ** 5 * Math.cos(3 * Math.PI * t),
} satisfies Record<string, Curve>;

/** A curve's name, or a function from the share of the time gone to the share of the way gone. */
export type Easing = keyof typeof curves | Curve;

export function curveOf(easing: Easing): Curve {
  if (typeof easing === 'function') return easing;
  if (Object.hasOwn(curves, easing)) return curves[easing];
  const names = Object.keys(curves).join(', ');
  throw new TypeError(`There is no easing named "${easing}". Use one of ${names}, or a function.`);
}
