import {Stream, type Writable} from 'node:stream';
import type {ReactNode} from 'react';
import {keepProfilingTracks} from '../../reconciler/host/profiling-tracks.js';
import {detectPalette} from '../terminal/capabilities.js';
import {localEnvironment, localHost, localSession, localStreams} from '../terminal/local.js';
import {type Instance, instanceOf} from './create-root.js';
import type {RenderOptions, RootOptions} from './options.js';
import {Root} from './root.js';
import {isInteractive} from './settings.js';

const roots = new WeakMap<object, Root>();

const hosts = new WeakMap<object, Root>();

/** Marks a root as the command's, so that a page which calls `render` cannot draw over it. */
export function holdStream(root: Root): void {
  hosts.set(root.options.stdout, root);
}

/** Imported late, since it has `import.meta`, which a program compiled to CommonJS cannot parse. */
async function connectDevTools(root: Root): Promise<void> {
  await (await import('./devtools.js')).connectDevTools(root);
}

/** A root's options for this process: its streams, environment, user and exit hooks. */
export function localOptions(options: RenderOptions): RootOptions {
  const env = localEnvironment();
  const streams = {
    stdin: options.stdin ?? localStreams.stdin(),
    stdout: options.stdout ?? localStreams.stdout(),
    stderr: options.stderr ?? localStreams.stderr(),
  };
  const host = localHost(streams, isInteractive({...options, ...streams, env}));
  // Tests compare debug frames with chalk's output, which follows the process's own stdout.
  const own = options.debug ? detectPalette(env, localStreams.stdout().isTTY === true) : undefined;
  const colorDepth = options.colorDepth ?? (own && own.colorDepth > 1 ? own.colorDepth : undefined);
  return {...options, ...streams, colorDepth, env, host, session: localSession()};
}

/** Mounts an app on a terminal: below the prompt, or with `fullscreen` on a screen of its own. */
export function render(node: ReactNode, options: Writable | RenderOptions = {}): Instance {
  const given = options instanceof Stream ? {stdout: options} : options;
  const stdout = given.stdout ?? localStreams.stdout();
  const host = hosts.get(stdout);
  if (host && !host.isEnding && !host.suspension.isLent) {
    throw new Error(
      'render() was called while the platen command has the terminal. In a page, export the component as the default instead.',
    );
  }
  let root = roots.get(stdout);
  if (root && !root.isEnding) {
    root.write(
      'stderr',
      'render() was called again for a stream that already has an app, so that app was updated and its options kept. Call unmount() first to start afresh.\n',
    );
  } else {
    const wantsDevTools = localEnvironment().DEV === 'true';
    if (wantsDevTools) keepProfilingTracks();
    root = new Root(localOptions(given));
    roots.set(stdout, root);
    if (wantsDevTools) void connectDevTools(root);
  }
  root.render(node);
  return instanceOf(root);
}
