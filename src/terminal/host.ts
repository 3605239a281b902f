import type {InputStream, WindowSize} from './streams.js';

export type JobListener = {
  /** Called on SIGTSTP, in place of stopping. */
  stopRequested?: () => void;
  /** Called when the process goes on after a stop that it could not prepare for. */
  continued(hasShellWritten: boolean): void;
};

export type JobControl = {
  /** Stops the process as Ctrl+Z does, and returns when it has been continued. */
  stop(): void;
  /** Calls back when the terminal can be taken, after a time in which the job may have been stopped. */
  afterStop(proceed: () => void, needsKeys: () => boolean): void;
  /** Returns a function that cancels it. */
  listen(listener: JobListener): () => void;
  /** Says that the app's code is about to run, and may wait for a child that has the terminal. */
  mayBlock(): void;
};

/** What a root may do to the process it runs in. An SSH visitor's root has no host. */
export type Host = {
  /** The stream that keys come from, if there is one. */
  keyboard(): InputStream | undefined;
  /** False when stderr is known to go somewhere other than the terminal. */
  readonly isStderrOnTerminal: boolean;
  /** Calls back when the process is about to end. Returns a function that cancels it. */
  onExit(callback: (signal?: string | null) => void): () => void;
  /** The app has failed and nothing is waiting to hear of it. */
  reportFailure(): void;
  /** Whoever was reading the output has gone. */
  outputClosed(): void;
  /** Present only for the process's own terminal. */
  readonly jobControl?: JobControl;
  /** Present only where keys come from the process's own terminal, and not on Windows. */
  readonly ownTerminal?: {
    /** Undefined where the system does not say. */
    isInForeground(): boolean | undefined;
    /** Reads without touching stdin, until the result is called. Undefined if it cannot. */
    readAside(receive: (bytes: Uint8Array) => void): (() => void) | undefined;
    /** Reads without the event loop, while `isDue` and until `timeout` is 0. False if it cannot. */
    readBlocking(
      receive: (bytes: Uint8Array) => void,
      isDue: () => boolean,
      timeout: () => number,
    ): boolean;
    /** Signals the job, as the terminal does for Ctrl+C when it is not in raw mode. */
    signal(name: NodeJS.Signals): void;
  };
  /** Leaves Ctrl+C and the like to a child, until the result is called. Only for its own terminal. */
  readonly lendSignals?: () => () => void;
  /** The size to use where the output has none of its own, as far as that is known. */
  fallbackSize(): Partial<WindowSize>;
  /** Present only for the process's own terminal. */
  readonly clipboard?: {
    copy(text: string): Promise<void>;
    read(): Promise<string | undefined>;
  };
};
