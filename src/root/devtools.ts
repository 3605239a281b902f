import type {Root} from './root.js';

type Backend = {initialize(): void; connectToDevTools(options: {websocket: unknown}): void};
type SocketClass = new (address: string) => {on(event: 'error', listener: () => void): unknown};

const ADDRESS = 'ws://localhost:8097';

/** In a variable, so that bundlers leave the optional package alone. */
const backendPackage = 'react-devtools-core';

let isConnected = false;

async function connect(): Promise<void> {
  const {createRequire} = await import('node:module');
  const path = createRequire(import.meta.url).resolve(backendPackage);
  const load = createRequire(path);
  // The backend is written for browsers. It reads these as it loads.
  Object.assign(globalThis, {self: globalThis, window: globalThis});
  const backend = load(path) as Backend;
  // Node 20 has no WebSocket of its own, but the backend depends on `ws`.
  const websocket = new (load('ws') as SocketClass)(ADDRESS);
  websocket.on('error', () => {});
  backend.initialize();
  backend.connectToDevTools({websocket});
}

/** Connects to a running `npx react-devtools`. */
export async function connectDevTools(root: Root): Promise<void> {
  if (isConnected) return;
  isConnected = true;
  try {
    await connect();
    root.react.announceToDevTools();
    // DevTools learns of a tree when it commits.
    if (!root.isEnding) root.react.refresh();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    root.write(
      'stderr',
      `DEV is true, but React DevTools needs a package that is missing: npm install --save-dev ${backendPackage}\n`,
    );
  }
}
