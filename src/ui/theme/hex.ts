import type {ColorName} from '../../index.js';

export type Channels = readonly [red: number, green: number, blue: number];

/** The channels of `#rgb`, `#rrggbb` or `rgb(r, g, b)`. Those of any other colour are the terminal's secret. */
export function channelsOf(color: ColorName | undefined): Channels | undefined {
  const listed = /^rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(color ?? '');
  if (listed) return [Number(listed[1]), Number(listed[2]), Number(listed[3])];
  const digits = /^#([\da-f]{6}|[\da-f]{3})$/i.exec(color ?? '')?.[1];
  if (!digits) return undefined;
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** `base` with a share of `tint`, if the channels of both are known. */
export function mix(
  base: ColorName | undefined,
  tint: ColorName,
  share: number,
): ColorName | undefined {
  const from = channelsOf(base);
  const to = channelsOf(tint);
  if (!from || !to) return undefined;
  return `rgb(${from.map((value, at) => Math.round(value + (to[at] - value) * share)).join(',')})`;
}
