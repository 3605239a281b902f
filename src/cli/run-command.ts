import {parseArguments} from './arguments.js';
import {type Command, type LoadApp, UsageError} from './command.js';
import {describeError} from './describe-error.js';
import {commandHelp} from './help.js';

/** Parses a command's arguments and runs it. `name` is how the user calls it. */
export async function runCommand(
  name: string,
  command: Command,
  args: readonly string[],
  loadApp: LoadApp,
): Promise<number> {
  try {
    const {flags, argument, rest} = parseArguments(command, args);
    if (flags.help) {
      console.log(commandHelp(name, command));
      return 0;
    }
    // Pages read their arguments as any Node program does.
    const argv = process.argv.splice(2, Infinity, ...rest);
    return await command.run({flags, argument, argv, loadApp});
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`${error.message}\nRun \`${name} --help\` for its usage.`);
  }
}

/** Ends the process with a command's status once its output is out, whatever timers remain. */
export async function exitWith(status: Promise<number>): Promise<never> {
  const code = await status.catch(error => {
    console.error(error instanceof UsageError ? error.message : describeError(error));
    return error instanceof UsageError ? 2 : 1;
  });
  for (const stream of [process.stdout, process.stderr]) {
    // A reader that has gone, such as `head`, is no fault.
    await new Promise(resolve => stream.on('error', resolve).write('', resolve));
  }
  process.exit(code || process.exitCode);
}
