import {interceptWrites} from '../terminal/intercept.js';
import {patchConsole} from '../terminal/patch-console.js';
import type {OutputStream} from '../terminal/streams.js';
import type {RootOptions} from './options.js';
import type {StreamName} from './output/output.js';
import {Overdrawing} from './output/overdrawing.js';
import type {Settings} from './settings.js';

type Owner = {
  write(stream: StreamName, text: string): void;
  drawOver(text: string): void;
  isLent(): boolean;
  resize(): void;
  stop(): void;
  continued(hasShellWritten: boolean): void;
  abort(signal?: string | null): void;
};

/** Hooks a root into its streams and its process. Returns a function that unhooks it. */
export function hookUp(options: RootOptions, settings: Settings, owner: Owner): () => void {
  const {stdout, stderr, host} = options;
  const patches = options.patchConsole !== false && host !== undefined;
  const toStdout = (text: string): void => owner.write('stdout', text);
  const toStderr = (text: string): void => owner.write('stderr', text);
  const undo: (() => void)[] = [];

  function intercept(stream: OutputStream, write: (text: string) => void): void {
    const overdrawing = new Overdrawing({write, drawOver: owner.drawOver});
    function receive(text: string): void {
      overdrawing.write(text);
      // What the app passes on from a child must not wait.
      if (owner.isLent()) overdrawing.release();
    }
    undo.push(interceptWrites(stream, receive), () => overdrawing.release());
  }

  if (settings.isLive || options.debug) {
    stdout.on?.('resize', owner.resize);
    undo.push(() => stdout.off?.('resize', owner.resize));
  }
  if (settings.isLive) {
    // A diff is only right if nothing moves the cursor unseen.
    intercept(stdout, toStdout);
    if (patches && stderr !== stdout && host.isStderrOnTerminal) intercept(stderr, toStderr);
    const stopRequested = options.suspendOnCtrlZ ? owner.stop : undefined;
    if (host?.jobControl)
      undo.push(host.jobControl.listen({stopRequested, continued: owner.continued}));
  }
  if (patches && !options.debug) {
    undo.push(patchConsole(toStdout, toStderr, settings.palette.colorDepth > 1));
  }
  if (host) undo.push(host.onExit(owner.abort));

  return () => {
    for (const step of undo.splice(0).reverse()) step();
  };
}

/**
 * Runs an app's cleanups after its alternate screen has gone. One that wipes what it drew on the
 * frame would now wipe the user's own screen, so that is dropped.
 */
export function cleanUpOffScreen(stdout: OutputStream, cleanUp: () => void): void {
  const overdrawing = new Overdrawing({write: stdout.write.bind(stdout), drawOver: () => {}});
  const undo = interceptWrites(stdout, overdrawing.write);
  cleanUp();
  overdrawing.release();
  undo();
}
