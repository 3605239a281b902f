import {useMemo} from 'react';
import {useRoot} from './use-root.js';

export type StdinProps = {
  /** The `stdin` that was given to `render`. */
  readonly stdin: NodeJS.ReadableStream;
  /** Asks for raw mode, or takes the request back. As on Ink, a `useInput` is one such request. */
  readonly setRawMode: (isEnabled: boolean) => void;
  /** Whether there is a terminal to read keys from. */
  readonly isRawModeSupported: boolean;
};

export type StdoutProps = {
  /** The `stdout` that was given to `render`. */
  readonly stdout: NodeJS.WritableStream;
  /** Writes a string above the frame, or when fullscreen at exit. */
  readonly write: (data: string) => void;
};

export type StderrProps = {
  /** The `stderr` that was given to `render`. */
  readonly stderr: NodeJS.WritableStream;
  /** Writes a string to it, above the frame, or when fullscreen at exit. */
  readonly write: (data: string) => void;
};

export function useStdin(): StdinProps {
  const {options, interaction, input} = useRoot();
  return useMemo(
    () => ({
      stdin: options.stdin,
      setRawMode: isEnabled => interaction.needs.adjust('rawMode', isEnabled ? 1 : -1),
      isRawModeSupported: input.keyboard.isTerminal,
    }),
    [options, interaction, input],
  );
}

export function useStdout(): StdoutProps {
  const root = useRoot();
  return useMemo(
    () => ({stdout: root.options.stdout, write: data => root.write('stdout', data)}),
    [root],
  );
}

export function useStderr(): StderrProps {
  const root = useRoot();
  return useMemo(
    () => ({stderr: root.options.stderr, write: data => root.write('stderr', data)}),
    [root],
  );
}
