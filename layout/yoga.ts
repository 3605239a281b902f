import {type Config, ExperimentalFeature, type Node, type Yoga} from 'yoga-layout/load';
import loadYoga from './load-yoga.cjs';

// Node's types leave it out.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

type Engine = {readonly yoga: Yoga; readonly exact: Config; readonly rounding: Config};

let engine: Engine | undefined;

/**
 * Yoga's own loader gives a promise, and to await that at the top of a module would make
 * `require('platen')` fail. Given an instance at once, Emscripten finishes before it returns.
 */
function startYoga(): Yoga {
  const {binary, instantiate, wrap} = loadYoga();
  const compiled = new WebAssembly.Module(binary);
  const module: Parameters<typeof instantiate>[0] = {
    instantiateWasm: (imports, receive) => receive(new WebAssembly.Instance(compiled, imports)),
  };
  instantiate(module);
  return wrap(module);
}

function startEngine(): Engine {
  const yoga = startYoga();
  const exact = yoga.Config.create();
  exact.setPointScaleFactor(0);
  // Otherwise a percentage basis keeps its first value when the parent is resized.
  exact.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);
  return {yoga, exact, rounding: yoga.Config.create()};
}

/**
 * The first call starts Yoga. With `isRounding`, as Ink has it, Yoga reuses a measurement for any
 * width that rounds alike.
 */
export function createYogaNode(isRounding: boolean): Node {
  engine ??= startEngine();
  return engine.yoga.Node.create(isRounding ? engine.rounding : engine.exact);
}
