import {Console} from 'node:console';
import {Writable} from 'node:stream';

const methods = [
  'assert',
  'count',
  'countReset',
  'debug',
  'dir',
  'dirxml',
  'error',
  'group',
  'groupCollapsed',
  'groupEnd',
  'info',
  'log',
  'table',
  'time',
  'timeEnd',
  'timeLog',
  'trace',
  'warn',
] as const;

type Method = (typeof methods)[number];
type Write = (text: string) => void;

/** The console as it was found, and then each patch that is in force. The last one has the console. */
const layers: Pick<Console, Method>[] = [];

const sink = (write: Write): Writable =>
  new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done): void {
      write(text);
      done();
    },
  });

const methodsOf = (pick: (name: Method) => unknown): Pick<Console, Method> =>
  Object.fromEntries(methods.map(name => [name, pick(name)])) as Pick<Console, Method>;

/** Sends `console`'s output to two functions. Returns a function that undoes it, in any order. */
export function patchConsole(stdout: Write, stderr: Write, hasColor: boolean): () => void {
  let target: Console | undefined;
  const patch = methodsOf(name => (...values: unknown[]): void => {
    target ??= new Console({stdout: sink(stdout), stderr: sink(stderr), colorMode: hasColor});
    Reflect.apply(target[name], target, values);
  });
  if (layers.length === 0) layers.push(methodsOf(name => console[name]));
  layers.push(patch);
  Object.assign(console, patch);

  return () => {
    layers.splice(layers.indexOf(patch), 1);
    Object.assign(console, layers.length === 1 ? layers.pop() : layers.at(-1));
  };
}
