import type {Yoga} from 'yoga-layout/load';

declare function loadYoga(): {
  /** Yoga's WebAssembly. */
  binary: Uint8Array;
  /** Emscripten's start-up. It adds Yoga's raw classes to `module` once it has an instance. */
  instantiate(module: {
    instantiateWasm(imports: object, receive: (instance: object) => void): void;
  }): unknown;
  /** Makes the public API of the raw classes. */
  wrap(module: object): Yoga;
};
export = loadYoga;
