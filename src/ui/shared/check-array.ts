/** Refuses a prop that should be an array. Most often it is data that has not loaded yet. */
export function checkArray(value: unknown, widget: string, prop: string): void {
  if (Array.isArray(value)) return;
  const kind = value === null ? 'null' : typeof value;
  throw new TypeError(`${widget} needs an array for ${prop}, not ${kind}. Give [] until it loads.`);
}
