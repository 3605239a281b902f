/** What JSON would silently turn into something else, if `value` is such a thing. */
function unfitKind(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (['function', 'symbol', 'bigint'].includes(typeof value)) return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain ? undefined : `a ${prototype.constructor?.name}`;
}

/** Values are JSON in memory too, so that an app behaves the same once it moves to Redis. */
export function encode(key: string, value: unknown): string {
  function check(this: Record<string, unknown>, field: string, item: unknown): unknown {
    const kind = unfitKind(this[field]);
    if (kind === undefined) return item;
    throw new TypeError(
      `useShared('${key}') cannot hold ${kind}${field ? ` (at "${field}")` : ''}. Shared values ` +
        'are JSON: plain objects, arrays, strings, finite numbers, booleans and null.',
    );
  }
  return JSON.stringify(value, check) ?? '';
}

export const decode = (json: string): unknown => (json === '' ? undefined : JSON.parse(json));

/** For a value that every visitor's components are handed. */
export function decodeFrozen(key: string, json: string): unknown {
  try {
    return json === '' ? undefined : JSON.parse(json, (_field, value) => Object.freeze(value));
  } catch (cause) {
    throw new Error(`The stored value of useShared('${key}') cannot be read as JSON`, {cause});
  }
}
