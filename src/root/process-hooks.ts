import {interceptWrites} from '../terminal/intercept.js';
import {patchConsole} from '../terminal/patch-console.js';
import type {RootOptions} from './options.js';
import type {StreamName} from './output/output.js';
import type {Settings} from './settings.js';

type Owner = {
  write(stream: StreamName, text: string): void;
  resize(): void;
  stop(): void;
  abort(): void;
};

/** Hooks a root into its streams and its process. Returns a function that unhooks it. */
export function hookUp(options: RootOptions, settings: Settings, owner: Owner): () => void {
  const {stdout, stderr, host} = options;
  const patches = options.patchConsole !== false && host !== undefined;
  const toStdout = (text: string): void => owner.write('stdout', text);
  const toStderr = (text: string): void => owner.write('stderr', text);
  const undo: (() => void)[] = [];

  if (settings.isLive || options.debug) {
    stdout.on?.('resize', owner.resize);
    undo.push(() => stdout.off?.('resize', owner.resize));
  }
  if (settings.isLive) {
    // A diff is only right if nothing moves the cursor unseen.
    undo.push(interceptWrites(stdout, toStdout));
    if (patches && stderr !== stdout && host.isStderrOnTerminal) {
      undo.push(interceptWrites(stderr, toStderr));
    }
    if (options.suspendOnCtrlZ && host?.jobControl)
      undo.push(host.jobControl.onStopRequest(owner.stop));
  }
  if (patches && !options.debug) {
    undo.push(patchConsole(toStdout, toStderr, settings.palette.colorDepth > 1));
  }
  if (host) undo.push(host.onExit(owner.abort));

  return () => {
    for (const step of undo.splice(0).reverse()) step();
  };
}
