import type {ReactElement} from 'react';
import type {Config} from '../config/config.js';

export type Flag = {
  readonly type: 'string' | 'boolean';
  readonly description: string;
  /** What `--help` calls its value. */
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: boolean;
};

export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<Spec extends Flag> = Flag extends Spec
  ? boolean | string | string[]
  : Spec['type'] extends 'boolean'
    ? boolean
    : Spec extends {multiple: true}
      ? string[]
      : string;

export type FlagValues<Specs extends Flags> = {[Name in keyof Specs]?: ValueOf<Specs[Name]>};

/** An app that is ready to be mounted any number of times, whether compiled or bundled. */
export type LoadedApp = {
  readonly config: Config;
  /** What the config asks of each root. */
  readonly renderOptions: Pick<Config, 'breakpoints' | 'focusWrap' | 'wheelStep'> & {
    fullscreen: boolean;
  };
  /** Takes its first URL from `LaunchContext`. */
  readonly element: ReactElement;
};

/** With `isPinned`, every page is compiled now, and later changes on disk have no effect. */
export type LoadApp = (options?: {isPinned?: boolean}) => Promise<LoadedApp>;

export type Invocation<Specs extends Flags = Flags> = {
  readonly flags: FlagValues<Specs>;
  readonly argument: string | undefined;
  /** The command line as it was typed, since `process.argv` holds the app's own arguments. */
  readonly argv: readonly string[];
  loadApp: LoadApp;
};

export type Command<Specs extends Flags = Flags> = {
  readonly summary: string;
  /** The name of its one optional argument, if it takes one. */
  readonly argument?: string;
  readonly flags: Specs;
  /** Which arguments reach the app: those after `--`, or also any that the command does not know. */
  readonly passes?: 'rest' | 'unknown';
  /** Resolves with the exit status. */
  run(invocation: Invocation<Specs>): Promise<number>;
};

export function defineCommand<const Specs extends Flags>(command: Command<Specs>): Command<Specs> {
  return command;
}

/** A mistake in the command line: printed without a stack, with exit status 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}
