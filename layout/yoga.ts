import {loadYoga} from 'yoga-layout/load';

// Yoga's loader looks for these as it starts. Given `fetch`, it would load Node's whole HTTP client
// to read its own data: URL, and Node 20's `atob` checks each character in JavaScript.
const standIns = {
  fetch: undefined,
  atob: (base64: string): string => Buffer.from(base64, 'base64').toString('latin1'),
};

/** The globals are put back before anything else can run. */
function loadQuickly(): ReturnType<typeof loadYoga> {
  const originals: PropertyDescriptorMap = {};
  for (const [name, value] of Object.entries(standIns)) {
    const original = Object.getOwnPropertyDescriptor(globalThis, name);
    if (!original?.configurable) continue;
    originals[name] = original;
    Object.defineProperty(globalThis, name, {value});
  }
  try {
    return loadYoga();
  } finally {
    Object.defineProperties(globalThis, originals);
  }
}

export const Yoga = await loadQuickly();
