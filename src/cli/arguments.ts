import {parseArgs} from 'node:util';
import {didYouMean} from '../config/suggest.js';
import {type Command, type Flags, type FlagValues, UsageError} from './command.js';

export const helpFlag = {type: 'boolean', short: 'h', description: 'Show this help'} as const;

export type Arguments = {
  readonly flags: FlagValues<Flags>;
  readonly argument: string | undefined;
  /** What is meant for the app: all that follows `--`, or that the command does not know. */
  readonly rest: string[];
};

export function parseArguments(command: Command, args: readonly string[]): Arguments {
  const options: Flags = {...command.flags, help: helpFlag};
  const {tokens} = parseArgs({args: [...args], options, strict: false, tokens: true});
  const flags: Record<string, boolean | string | string[]> = {};
  const rest: string[] = [];
  let argument: string | undefined;
  let lastPassed = -1;

  for (const token of tokens) {
    if (token.kind === 'option-terminator') {
      if (!command.passes) throw new UsageError('This command runs no app to pass arguments to.');
      rest.push(...args.slice(token.index + 1));
      break;
    }
    if (token.kind === 'option' && Object.hasOwn(options, token.name)) {
      const value = flagValue(token, options[token.name]?.type);
      const earlier = flags[token.name] ?? [];
      flags[token.name] = options[token.name]?.multiple
        ? [earlier, value].flat().map(String)
        : value;
    } else if (token.kind === 'positional' && command.argument && argument === undefined) {
      argument = token.value;
    } else if (command.passes === 'unknown') {
      // Short flags written together are several tokens but one argument.
      if (token.index !== lastPassed) rest.push(args[token.index] ?? '');
      lastPassed = token.index;
    } else if (token.kind === 'option') {
      throw unknownFlag(args[token.index] ?? '', options);
    } else {
      throw new UsageError(`Unexpected argument "${token.value}".`);
    }
  }
  return {flags: flags as FlagValues<Flags>, argument, rest};
}

function flagValue(
  {rawName, value, inlineValue}: {rawName: string; value?: string; inlineValue?: boolean},
  type: string | undefined,
): string | boolean {
  if (type === 'boolean') {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    return true;
  }
  if (!value || (!inlineValue && value.startsWith('--'))) {
    throw new UsageError(`${rawName} needs a value.`);
  }
  return value;
}

function unknownFlag(typed: string, options: Flags): UsageError {
  const flag = typed.replace(/=.*/s, '');
  const advice = didYouMean(flag.replace(/^-+/, ''), Object.keys(options), name => `--${name}`);
  return new UsageError(`Unknown flag ${flag}.${advice}`);
}
