import {Readable, Writable} from 'node:stream';
import type {ReactNode} from 'react';
import {currentSession} from '../session/current-session.js';
import {interceptWrites} from '../terminal/intercept.js';
import {localEnvironment, localSession, localStreams} from '../terminal/local.js';
import type {DisplayOptions} from './options.js';
import {Root} from './root.js';

export type RenderToStringOptions = DisplayOptions & {
  /** The width to lay out in. @default 80 */
  columns?: number;
};

/**
 * Renders once, to a string. Layout effects count, other effects run too late to, and hooks for
 * the terminal do nothing. Colour follows the environment and this process's stdout.
 */
export function renderToString(node: ReactNode, options: RenderToStringOptions = {}): string {
  const {columns = 80, ...display} = options;
  const written: string[] = [];
  const failures: unknown[] = [];
  const collector = new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done): void {
      written.push(text);
      done();
    },
  });
  const stdout = Object.assign(collector, {columns, isTTY: localStreams.stdout().isTTY});
  const root = new Root(
    {
      ...display,
      stdout,
      stderr: stdout,
      stdin: Readable.from([]),
      env: localEnvironment(),
      session: currentSession() ?? localSession(),
      interactive: false,
      isScreenReaderEnabled: false,
      describeError: error => {
        failures.push(error);
        return '';
      },
    },
    true,
  );
  interceptWrites(stdout, () => {});
  root.render(node);
  const hasLiveRows = root.tree.height > 0;
  root.exit(undefined);
  if (failures.length > 0) throw failures[0];
  // The frame ends with a line end, and so does static output with no frame after it.
  return written.join('').slice(0, hasLiveRows ? -1 : -2);
}
